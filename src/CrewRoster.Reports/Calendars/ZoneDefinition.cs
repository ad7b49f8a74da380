using Ical.Net;
using Ical.Net.CalendarComponents;
using Ical.Net.DataTypes;
using NodaTime;
using NodaTime.TimeZones;
using Duration = NodaTime.Duration;

namespace CrewRoster.Reports.Calendars;

/// <summary>
/// A VTIMEZONE that lists each change of the clocks in a period. Ical.Net's own makes a yearly rule of a zone's last
/// change, so it would put Seoul's clocks back every October as in 1988.
/// </summary>
internal static class ZoneDefinition
{
    private const int MarginDays = Core.Model.InputLimits.DutyDays + 2;

    public static VTimeZone Of(DateTimeZone zone, Period period)
    {
        var (from, to) = (Midnight(period.From.AddDays(-MarginDays)), Midnight(period.To.AddDays(MarginDays)));
        var definition = new VTimeZone { TzId = zone.Id };
        foreach (var interval in zone.GetZoneIntervals(from, to))
        {
            var start = interval.HasStart ? Instant.Max(interval.Start, from) : from;
            definition.AddChild(Observance(interval, start, zone.GetUtcOffset(start - Duration.Epsilon)));
        }

        return definition;
    }

    private static VTimeZoneInfo Observance(ZoneInterval interval, Instant start, Offset before) =>
        new(interval.Savings == Offset.Zero ? Components.Standard : Components.Daylight)
        {
            Start = new CalDateTime(start.WithOffset(before).LocalDateTime.ToDateTimeUnspecified()),
            OffsetFrom = new UtcOffset(before.ToTimeSpan()),
            OffsetTo = new UtcOffset(interval.WallOffset.ToTimeSpan()),
            TimeZoneName = interval.Name,
        };

    private static Instant Midnight(DateOnly date) => Instant.FromUtc(date.Year, date.Month, date.Day, 0, 0);
}
