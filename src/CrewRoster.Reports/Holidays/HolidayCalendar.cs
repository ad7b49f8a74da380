using Ical.Net;
using Ical.Net.CalendarComponents;
using Ical.Net.DataTypes;
using Ical.Net.Evaluation;

namespace CrewRoster.Reports.Holidays;

/// <summary>The all-day events of an iCalendar file.</summary>
internal static class HolidayCalendar
{
    private const int MostOccurrences = 2000;

    /// <summary>How Google's holiday calendars open the description of a day that is marked but worked.</summary>
    private static readonly string[] Observances = ["Observance", "기념일", "祭日", "Gedenktag"];

    /// <exception cref="FormatException">The file is damaged, or has no such event.</exception>
    public static List<DateOnly> Read(string text, DateOnly from, DateOnly to)
    {
        try
        {
            var holidays = CalendarCollection.Load(text).SelectMany(calendar => calendar.Events).Where(IsHoliday).ToList();
            return holidays.Count > 0
                ? [.. holidays.SelectMany(holiday => Dates(holiday, from, to))]
                : throw new FormatException("it has no all-day event");
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // Ical.Net has no one exception for a damaged file.
            throw new FormatException($"The iCalendar file cannot be read: {Shown.Text(error.Message.TrimEnd('.'), 200)}; give another, or a list of dates.", error);
        }
    }

    private static bool IsHoliday(CalendarEvent day) =>
        day.Start is { } start && start.Value.TimeOfDay == TimeSpan.Zero
        && (!start.HasTime || day.End is null || day.End.Value - start.Value >= TimeSpan.FromHours(23))
        && day.Status != EventStatus.Cancelled && !Observances.Contains(day.Description?.Split('\n')[0].Trim());

    private static IEnumerable<DateOnly> Dates(CalendarEvent holiday, DateOnly from, DateOnly to)
    {
        if (holiday.RecurrenceRule is { Frequency: not (FrequencyType.Yearly or FrequencyType.Monthly or FrequencyType.Weekly or FrequencyType.Daily) })
        {
            throw new FormatException("an event recurs within a day");
        }

        var occurrences = holiday.GetOccurrences(new CalDateTime(from.AddDays(-1)), new EvaluationOptions { MaxUnmatchedIncrementsLimit = 100 });
        foreach (var period in occurrences.Take(MostOccurrences).Select(occurrence => occurrence.Period).TakeWhile(period => period.StartTime.Date <= to))
        {
            // An event ends as its last day does, and one without an end lasts a day.
            var end = period.EffectiveEndTime?.Value ?? period.StartTime.Value;
            var date = period.StartTime.Date < from ? from.AddDays(-1) : period.StartTime.Date;
            do
            {
                yield return date;
                date = date.AddDays(1);
            }
            while (date <= to && date.ToDateTime(TimeOnly.MinValue) < end);
        }
    }
}
