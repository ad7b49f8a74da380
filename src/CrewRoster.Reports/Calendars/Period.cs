using System.Globalization;
using CrewRoster.Core.Calendar;
using CrewRoster.Core.Model;
using CrewRoster.Messages.Validation;
using CrewRoster.Reports.Holidays;
using CalendarOptions = CrewRoster.V1.CalendarOptions;

namespace CrewRoster.Reports.Calendars;

/// <summary>A checked range of dates. Crew 1 works day 1 on <paramref name="CycleStart"/>.</summary>
internal sealed record Period(DateOnly From, DateOnly To, DateOnly CycleStart, IReadOnlySet<DateOnly> Holidays)
{
    private const int MostDays = 1830;
    private const int FirstYear = 1970;
    private const int LastYear = 2199;

    public int Length => To.DayNumber - From.DayNumber + 1;

    public IEnumerable<DateOnly> Dates => Enumerable.Range(0, Length).Select(From.AddDays);

    /// <summary>Null when there is a fault.</summary>
    public static Period? Read(CalendarOptions options, Faults faults)
    {
        var before = faults.Count;
        var (from, to) = (Date(options.FromDate, "calendar.from_date", faults), Date(options.ToDate, "calendar.to_date", faults));
        var start = options.CycleStart.Length == 0 ? from : Date(options.CycleStart, "calendar.cycle_start", faults);
        if (to?.DayNumber - from?.DayNumber + 1 is (< 1 or > MostDays) and var days)
        {
            var fault = $"{options.ToDate} is {(days < 1 ? "before" : "too long after")} the first date";
            faults.Add("calendar.to_date", $"{fault}; give a date from {from:O} to {from!.Value.AddDays(MostDays - 1):O}.");
        }

        if (faults.Count > before)
        {
            return null;
        }

        // A duty may go on from the week before, and its times may depend on the day after.
        var holidays = PublicHolidays.Read(options.Holidays, from!.Value.AddDays(-InputLimits.DutyDays), to!.Value.AddDays(1), faults);
        return faults.Count == before ? new(from.Value, to.Value, start!.Value, holidays) : null;
    }

    public DayType TypeOf(DateOnly date) => DayTypes.Of(date, Holidays.Contains(date));

    public DayTimes TimesOf(Duty duty, DateOnly signOn) => duty.On(TypeOf(signOn), TypeOf(signOn.AddDays(1)));

    private static DateOnly? Date(string text, string field, Faults faults)
    {
        if (DateOnly.TryParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date)
            && date.Year is >= FirstYear and <= LastYear)
        {
            return date;
        }

        faults.Add(field, $"{Words.Quote(text)} is not a date from {FirstYear} to {LastYear}; write it like 2027-01-31.");
        return null;
    }
}
