using System.Security.Cryptography;
using System.Text;
using CrewRoster.Core.Calendar;
using CrewRoster.Reports.Tables;
using Ical.Net;
using Ical.Net.CalendarComponents;
using Ical.Net.DataTypes;
using Ical.Net.Serialization;
using NodaTime;
using Duration = NodaTime.Duration;

namespace CrewRoster.Reports.Calendars;

/// <summary>Writes an event for each duty on which a crew signs on.</summary>
internal sealed class CalendarExport(RosterReport report, DateTimeZone zone, int revision)
{
    private readonly Dictionary<CycleReport, string> groupKeys = [];

    public byte[] Write(Crew crew)
    {
        var calendar = new Calendar { ProductId = "-//CrewRoster//CrewRoster//EN" };
        calendar.AddTimeZone(ZoneDefinition.Of(zone, crew.Period));
        var key = CrewKey(crew);
        foreach (var turn in crew.Period.Dates.Select(crew.On).Where(turn => turn.SignsOn))
        {
            var duty = turn.Day.Link.Untimed ? AllDay(turn, crew.Cycle) : Event(turn, turn.Times!.Value, crew.Cycle);
            duty.Summary = report.Say("event.title", ("id", Shown.Text(turn.Id)));
            (duty.Uid, duty.Sequence) = ($"{turn.Date:yyyyMMdd}-{key}@crewroster", revision);
            calendar.Events.Add(duty);
        }

        return Encoding.UTF8.GetBytes(new CalendarSerializer().SerializeToString(calendar)!);
    }

    private CalendarEvent AllDay(Turn turn, CycleReport cycle) => new()
    {
        Description = Description(turn, cycle, report.Say("event.untimed")),
        Start = new CalDateTime(turn.Date),
        End = new CalDateTime(turn.Date.AddDays(1)),
    };

    private CalendarEvent Event(Turn turn, DayTimes times, CycleReport cycle)
    {
        var midnight = LocalDate.FromDateOnly(turn.Date).AtMidnight();
        var (start, end) = (zone.AtLeniently(midnight.PlusMinutes(times.SignOn)), zone.AtLeniently(midnight.PlusMinutes(times.SignOff)));
        if (end.ToInstant() <= start.ToInstant())
        {
            // The clocks skipped the sign-on, and moved it past the sign-off of a very short duty.
            end = start + Duration.FromMinutes(times.SignOff - times.SignOn);
        }

        var dayType = times == turn.Day.Link.Duty.OwnTimes ? "" : $" ({Shown.Text(DayTypeName(times.Name))})";
        return new CalendarEvent
        {
            Description = Description(turn, cycle, Shown.Span(times.SignOn, times.SignOff) + dayType),
            Start = new CalDateTime(start.ToDateTimeUnspecified(), zone.Id),
            End = new CalDateTime(end.ToDateTimeUnspecified(), zone.Id),
        };
    }

    private string Description(Turn turn, CycleReport cycle, string times) =>
        $"{(report.IsWeekly ? WeekTable.Place(turn.Day.Day, cycle, report) : report.Say("event.day", ("day", turn.Day.Day)))}: {times}";

    private string DayTypeName(string name) => DayTypeNames.Find(name) == name ? report.Language.Term(name) : name;

    /// <summary>
    /// Names a crew by its group and by the dates on which it works day 1. The range and the order play no part,
    /// so importing a longer range or a revised roster updates a date's event and does not double it.
    /// </summary>
    private string CrewKey(Crew crew)
    {
        var (cycle, length) = (crew.Cycle, crew.Cycle.Days.Count);
        if (!groupKeys.TryGetValue(cycle, out var group))
        {
            // Groups trade duties, but keep their names.
            groupKeys[cycle] = group = report.HasGroups ? cycle.Name : string.Join('\n', cycle.Cycle.Select(link => link.Id).Order(StringComparer.Ordinal));
        }

        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes($"{crew.DayOne % length}/{length}\n{group}")), 0, 12);
    }
}
