using CrewRoster.Messages.Validation;
using CrewRoster.V1;

namespace CrewRoster.Reports.Holidays;

/// <summary>Gathers the public holidays of a request's sources.</summary>
internal static class PublicHolidays
{
    private const int MostSources = 20;
    private const int LargestFile = 1 << 20;

    /// <summary>At least those from one date to another.</summary>
    public static HashSet<DateOnly> Read(IReadOnlyCollection<HolidaySource> sources, DateOnly from, DateOnly to, Faults faults)
    {
        var holidays = new HashSet<DateOnly>();
        foreach (var (path, source) in faults.Each("calendar.holidays", sources, MostSources))
        {
            try
            {
                holidays.UnionWith(Of(source, from, to));
            }
            catch (FormatException fault)
            {
                faults.Add(path, fault.Message);
            }
        }

        return holidays;
    }

    private static IEnumerable<DateOnly> Of(HolidaySource source, DateOnly from, DateOnly to)
    {
        if (source.CalculateSize() > LargestFile)
        {
            throw new FormatException("Over 1 MB is too much for a list of holidays; check that it is the right file.");
        }

        return source.SourceCase switch
        {
            HolidaySource.SourceOneofCase.Country => CountryHolidays.Of(source.Country, [.. Enumerable.Range(from.Year, to.Year - from.Year + 1)]),
            HolidaySource.SourceOneofCase.Dates => DateList.Read(source.Dates),
            HolidaySource.SourceOneofCase.File => InFile(source.File.ToByteArray(), from, to),
            _ => throw new FormatException("Missing; give country, dates or file."),
        };
    }

    /// <summary>Dates are in ASCII, so a legacy encoding spoils only the names, which are not used.</summary>
    private static List<DateOnly> InFile(byte[] bytes, DateOnly from, DateOnly to)
    {
        using var reader = new StreamReader(new MemoryStream(bytes), detectEncodingFromByteOrderMarks: true);
        var text = reader.ReadToEnd().TrimStart();
        return text.StartsWith("BEGIN:VCALENDAR", StringComparison.OrdinalIgnoreCase) ? HolidayCalendar.Read(text, from, to) : DateList.Read(text);
    }
}
