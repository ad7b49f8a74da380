using System.Globalization;
using CrewRoster.Reports.Checking;
using CrewRoster.V1;
using NodaTime;

namespace CrewRoster.Reports.Calendars;

/// <summary>Checked calendar options: the crew that works <paramref name="CycleDay"/> on <paramref name="From"/>.</summary>
internal sealed record CrewPeriod(DateOnly From, DateOnly To, int CycleDay, DateTimeZone Zone)
{
    private const int MostDays = 1830;
    private const int FirstYear = 1970;
    private const int LastYear = 2199;

    /// <summary>Null when there is a fault.</summary>
    public static CrewPeriod? Of(CalendarOptions? options, ExportFaults faults)
    {
        if (options is null)
        {
            faults.Add("calendar", "A calendar needs it. Give from_date, to_date, cycle_day and time_zone.");
            return null;
        }

        var before = faults.Count;
        var (from, to) = (Date(options.FromDate, "calendar.from_date", faults), Date(options.ToDate, "calendar.to_date", faults));
        var days = to?.DayNumber - from?.DayNumber + 1;
        if (days is < 1 or > MostDays)
        {
            var fault = $"{options.ToDate} is {(days < 1 ? "before" : "too long after")} the first date.";
            faults.Add("calendar.to_date", $"{fault} Give a date from {from:O} to {from!.Value.AddDays(MostDays - 1):O}.");
        }

        if (options.CycleDay < 1)
        {
            faults.Add("calendar.cycle_day", $"{options.CycleDay} is too low. Give the crew's day of the cycle, from 1.");
        }

        var zone = FindZone(options.TimeZone, faults);
        return faults.Count == before ? new CrewPeriod(from!.Value, to!.Value, options.CycleDay, zone!) : null;
    }

    private static DateOnly? Date(string text, string field, ExportFaults faults)
    {
        if (DateOnly.TryParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date)
            && date.Year is >= FirstYear and <= LastYear)
        {
            return date;
        }

        faults.Add(field, $"{ExportFaults.Quote(text)} is not a date from {FirstYear} to {LastYear}. Write it like 2027-01-31.");
        return null;
    }

    /// <summary>From the database that Ical.Net itself uses, which does not depend on the machine.</summary>
    private static DateTimeZone? FindZone(string name, ExportFaults faults)
    {
        var zones = DateTimeZoneProviders.Tzdb;
        if (zones.Ids.FirstOrDefault(id => id.Equals(name, StringComparison.OrdinalIgnoreCase)) is { } known)
        {
            return zones[known];
        }

        var city = "/" + name.Split('/')[^1].Replace(' ', '_');
        var example = zones.Ids.FirstOrDefault(id => id.EndsWith(city, StringComparison.OrdinalIgnoreCase)) ?? "Asia/Seoul";
        faults.Add("calendar.time_zone", $"{ExportFaults.Quote(name)} is not a time zone. Give an IANA name such as '{example}'.");
        return null;
    }
}
