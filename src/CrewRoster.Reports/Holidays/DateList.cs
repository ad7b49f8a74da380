using System.Globalization;
using System.Text.RegularExpressions;
using CrewRoster.Core.Model;

namespace CrewRoster.Reports.Holidays;

/// <summary>Dates as people list them: year first, among names and commas, alone or as the two ends of a range.</summary>
internal static partial class DateList
{
    private const int LongestRange = 31;

    /// <exception cref="FormatException">A line has no date, or something that may have been meant as one.</exception>
    public static List<DateOnly> Read(string text)
    {
        var lines = text.Split('\n', '\r').Select(line => line.Split('#')[0].Trim()).Where(line => line.Any(char.IsLetterOrDigit));
        List<DateOnly> dates = [.. lines.SkipWhile(IsHeading).SelectMany(In)];
        return dates.Count > 0 ? dates : throw new FormatException("There is no date; write each like 2027-01-31.");
    }

    /// <summary>It has no number but a year, so it cannot have been meant as a date.</summary>
    private static bool IsHeading(string line) => !Year().Replace(line, "").Any(char.IsDigit);

    private static List<DateOnly> In(string line)
    {
        var (dates, from) = (new List<DateOnly>(), 0);
        foreach (var match in Date().Matches(line).AsEnumerable())
        {
            var date = Parse(match);
            if (dates.Count > 0 && RangeMark().IsMatch(line[from..match.Index]))
            {
                var (first, days) = (dates[^1], date.DayNumber - dates[^1].DayNumber);
                dates.AddRange(days is > 0 and < LongestRange
                    ? Enumerable.Range(1, days - 1).Select(first.AddDays)
                    : throw new FormatException($"{first:O} to {date:O} is not a range of 2 to {LongestRange} days; check both dates."));
            }

            dates.Add(date);
            from = match.Index + match.Length;
        }

        // What is left of "2027-02-06~09" or "2027-01-01, 01/02/2027" must not pass for a name.
        return dates.Count == 0 || Stray().IsMatch(Date().Replace(line, ","))
            ? throw new FormatException($"{Words.Quote(line)} cannot be read as dates; write each in full, like 2027-01-31.")
            : dates;
    }

    private static DateOnly Parse(Match match) =>
        DateOnly.TryParseExact($"{match.Groups["y"]}-{match.Groups["m"]}-{match.Groups["d"]}", "yyyy-M-d", CultureInfo.InvariantCulture, default, out var date)
            ? date
            : throw new FormatException($"{Words.Quote(match.Value)} is not a date; write it like 2027-01-31.");

    [GeneratedRegex(@"(?<![0-9])(?<y>(19|2[01])[0-9]{2})((?<m>[0-9]{2})(?<d>[0-9]{2})|[-./년年] ?(?<m>[0-9]{1,2})[-./월月] ?(?<d>[0-9]{1,2}))(?![0-9])([.일日](?!\.))?([ T]0?0:00(:00)?)?")]
    private static partial Regex Date();

    [GeneratedRegex(@"^\s*(\([^)]{1,9}\))?\s*(~|〜|～|\.\.|-|–|to)\s*$")]
    private static partial Regex RangeMark();

    [GeneratedRegex(@"(?<![0-9])(19|2[01])[0-9]{2}(?![0-9])")]
    private static partial Regex Year();

    [GeneratedRegex(@"[,;\t][-~〜–./ ""]{0,9}[0-9][-~〜–./ 0-9""]{0,20}(,|;|\t|$)|,\s?[~〜～–]\s?[0-9]")]
    private static partial Regex Stray();
}
