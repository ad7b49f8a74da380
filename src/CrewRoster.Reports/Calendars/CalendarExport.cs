using System.Security.Cryptography;
using System.Text;
using CrewRoster.Core.Calendar;
using Ical.Net;
using Ical.Net.CalendarComponents;
using Ical.Net.DataTypes;
using Ical.Net.Serialization;
using NodaTime;
using Duration = NodaTime.Duration;

namespace CrewRoster.Reports.Calendars;

/// <summary>An event for each duty on which one crew signs on within a range of dates.</summary>
internal static class CalendarExport
{
    public static byte[] Write(CheckedExport export, CrewPeriod period)
    {
        var length = export.Days.Count;
        if (period.CycleDay > length)
        {
            throw new ExportException(
                [new("calendar.cycle_day", $"{period.CycleDay} is not a day of the cycle. Give 1 to {length}.")]);
        }

        var calendar = new Calendar { ProductId = "-//CrewRoster//CrewRoster//EN" };
        calendar.AddTimeZone(ZoneDefinition.Of(period));
        var crew = CrewKey(export, period);
        for (var date = period.From; date <= period.To; date = date.AddDays(1))
        {
            var day = export.Days[(period.CycleDay - 1 + date.DayNumber - period.From.DayNumber) % length];
            if (day.Kind == V1.DayKind.Duty)
            {
                var duty = Event(day, date, day.Duty.Duty.Timetable?.On(new(DayTypes.Of(date, false), DayTypes.Of(date.AddDays(1), false))), period.Zone, export.Say);
                duty.Uid = $"{date:yyyyMMdd}-{crew}@crewroster";
                calendar.Events.Add(duty);
            }
        }

        return Encoding.UTF8.GetBytes(new CalendarSerializer().SerializeToString(calendar)!);
    }

    private static CalendarEvent Event(CycleDay day, DateOnly date, DayTimes? other, DateTimeZone zone, Wording say)
    {
        var (signOn, signOff) = (other?.SignOn ?? day.Duty.SignOn, other?.SignOff ?? day.Duty.SignOff);
        var midnight = LocalDate.FromDateOnly(date).AtMidnight();
        var (start, end) = (zone.AtLeniently(midnight.PlusMinutes(signOn)), zone.AtLeniently(midnight.PlusMinutes(signOff)));
        if (end.ToInstant() <= start.ToInstant())
        {
            // The clocks skipped the sign-on, and moved it past the sign-off of a very short duty.
            end = start + Duration.FromMinutes(signOff - signOn);
        }

        var dayType = other is null ? "" : $" ({Display.Text(other.Value.Name)})";
        return new CalendarEvent
        {
            Summary = $"{say["Duty", "다이아"]} {Display.Text(day.Duty.Id)}",
            Description = $"{say[$"Day {day.Number} of the cycle", $"순번 {day.Number}"]}: {Display.Span(signOn, signOff)}{dayType}",
            Start = new CalDateTime(start.ToDateTimeUnspecified(), zone.Id),
            End = new CalDateTime(end.ToDateTimeUnspecified(), zone.Id),
        };
    }

    /// <summary>
    /// Names a crew by its group's duties and by the dates on which it works day 1. The range and the order play no part,
    /// so importing a longer range or a revised roster updates a date's event and does not double it.
    /// </summary>
    private static string CrewKey(CheckedExport export, CrewPeriod period)
    {
        var length = export.Days.Count;
        var phase = (period.From.DayNumber - (period.CycleDay - 1)) % length;
        var ids = export.Roster.Select(duty => duty.Id).Order(StringComparer.Ordinal);
        var hash = SHA256.HashData(Encoding.UTF8.GetBytes($"{phase}/{length}\n{string.Join('\n', ids)}"));
        return Convert.ToHexStringLower(hash, 0, 12);
    }
}
