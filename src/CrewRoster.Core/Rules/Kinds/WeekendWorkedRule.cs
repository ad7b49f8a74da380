using CrewRoster.Core.Model;

namespace CrewRoster.Core.Rules.Kinds;

/// <summary>Broken by each weekend with a duty that signs on in it. It is meant to allow some.</summary>
internal sealed record WeekendWorkedRule : PairRule
{
    public override RosterForm? OnlyFor => RosterForm.Weeks;

    public override PairReading Reads => PairReading.Days;

    /// <summary>Whether a duty is the last of its weekend. Each weekend that is worked has one.</summary>
    public static bool EndsAWeekend(Link link) => link.IsOn(Slot.Sunday) || (link.IsOn(Slot.Saturday) && link.RestDays > 0);

    public override int Times(Link a, Link b) => EndsAWeekend(a) ? 1 : 0;

    public override Finding Explain(ReadOnlySpan<Link> ahead) => Found("WEEKEND_WORKED", ahead[..1], 1, Allowed, Unit.Count);

    public override Forced? ForcedBy(Census census)
    {
        var busier = census.Links.Where(link => link.Duty.Slot!.Weekday >= Slot.Saturday).GroupBy(link => link.Duty.Slot!.Day / Slot.Week)
            .Sum(weekend => weekend.CountBy(link => link.Duty.Slot!.Day).Max(day => day.Value));
        return Force(busier, "TOO_MANY_WEEKENDS", ("weekends", busier));
    }
}
