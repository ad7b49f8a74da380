using System.Globalization;
using System.Text.RegularExpressions;

namespace CrewRoster.Sheets.Reading.Values;

/// <summary>A time of day or a length of time, and the calendar date that was written with it, if any.</summary>
internal sealed record Time(double Minutes, int? Date = null);

/// <summary>
/// Reads times that say what they are, such as 6:43, 오후 6시 43분 or 8.5 h. Bare numbers are left to <see
/// cref="BareNumbers"/>.
/// </summary>
internal static partial class TimeText
{
    public const int Day = 1440;

    /// <summary>Excel counts days from 1900. A smaller count is a length of time, whatever date it shows.</summary>
    public const int FirstRealDate = 60;

    /// <summary>Late 1954, in Excel's count of days.</summary>
    public const int FirstLikelyDate = 20_000;

    private const string Half = @"(?<half>[ap]\.? ?m\.?|[ap]|오전|오후|午前|午後)";

    public static string Format(int minutes) => $"{minutes / 60}:{minutes % 60:00}";

    public static Time? Parse(string folded)
    {
        if (DecimalHours().Match(folded) is { Success: true } hours)
        {
            return new Time(Math.Round(60 * double.Parse(hours.Groups[1].Value.Replace(',', '.'), CultureInfo.InvariantCulture)));
        }

        if (OnlyMinutes().Match(folded) is { Success: true } only)
        {
            return new Time(Number(only, "m"));
        }

        var match = Clock().Match(folded);
        if (!match.Success || !(match.Groups["sep"].Success || match.Groups["half"].Success) || HourOf(match) is not { } hour)
        {
            return null;
        }

        var days = Number(match, "days") + (match.Groups["next"].Success && hour < 24 ? 1 : 0);
        var seconds = match.Groups["s"].Success ? Math.Round(double.Parse(match.Groups["s"].Value, CultureInfo.InvariantCulture)) : 0;
        var minutes = (days * Day) + (hour * 60) + Number(match, "m") + (seconds / 60);
        return match.Groups["date"].Success ? WithDate(minutes, match.Groups["date"].Value) : new Time(minutes);
    }

    /// <summary>Null for what is neither a length of time nor a likely date, such as 643 typed into a time cell.</summary>
    public static Time? FromSerial(double days) => days switch
    {
        < FirstRealDate => new Time(Math.Round(days * Day * 60) / 60),
        < FirstLikelyDate => null,
        _ => new Time(Math.Round(days % 1 * Day * 60) / 60, (int)days),
    };

    private static int? HourOf(Match match)
    {
        var hour = Number(match, "h");
        if (match.Groups["half"].Captures is not [var half, ..])
        {
            return hour;
        }

        // In Japan noon is 午後0時, and 午前12時 may be noon or midnight.
        var afternoon = half.Value is ['p', ..] or "오후" or "午後";
        var unclear = hour > (afternoon ? 23 : 12) || (hour == 12 && half.Value == "午前") || match.Groups["half"].Captures.Count > 1;
        return unclear ? null : (hour % 12) + (afternoon ? 12 : 0);
    }

    // Excel and its readers write 24:42 as 0:42 on 1 January 1900, and a bare time on the day or two before.
    private static Time? WithDate(double minutes, string text)
    {
        var parts = text.Split('-', '/', '.').Select(part => int.Parse(part, CultureInfo.InvariantCulture)).ToArray();
        return parts switch
        {
            [1899, 12, 30 or 31] or [30 or 31, 12, 1899] or [12, 30 or 31, 1899] or [1900, 1, 0] => new Time(minutes),
            [1900, 1, var day] => new Time(minutes + (day * Day)),
            [1, 1, 1900] => new Time(minutes + Day),
            [> 1900 and var year, >= 1 and <= 12 and var month, >= 1 and var day] when day <= DateTime.DaysInMonth(year, month) =>
                new Time(minutes, (int)new DateTime(year, month, day).ToOADate()),
            _ => null,
        };
    }

    private static int Number(Match match, string group) =>
        match.Groups[group].Success ? int.Parse(match.Groups[group].Value, CultureInfo.InvariantCulture) : 0;

    // An L after a time means the next day, and a last & or * points to a footnote.
    [GeneratedRegex("^((?<date>[0-9]{1,4}[-/.] ?[0-9]{1,2}[-/.] ?[0-9]{1,4})[ t.]+|(?<days>[0-9]) days?,? )?"
        + @"(?<next>\(?(익일?|翌日?|次日)\)? ?)?(" + Half + " ?)?(?<h>[0-9]{1,3})"
        + @"((?<sep>:)(?<m>[0-5][0-9])(:(?<s>[0-5][0-9](\.[0-9]{1,20})?))?( ?(h|uhr))?"
        + @"| ?(?<sep>h|hrs?|hours?|시간?|時間?|u)( ?(?<m>[0-5]?[0-9]) ?(m|mins?|분|分)| ?(?<m>[0-5][0-9]))?"
        + @"|\.(?<m>[0-5][0-9])(?<sep> ?uhr|(?= ?[ap])))?"
        + "( ?" + Half + @")?(?<next> ?\(?(\+1d?|익일)\)?|l)? ?[&*†]?$")]
    private static partial Regex Clock();

    // "8.30 h" is left out: it may mean 8:30.
    [GeneratedRegex(@"^([0-9]{1,2}[.,]([0-9]|25|50|00|[6-9][0-9])) ?(h|hrs?|hours?|std\.?|시간|時間)$")]
    private static partial Regex DecimalHours();

    [GeneratedRegex("^(?<m>[0-9]{1,4}) ?(m|mins?|minutes|분|分)$")]
    private static partial Regex OnlyMinutes();
}
