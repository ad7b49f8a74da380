using CrewRoster.Core.Model;

namespace CrewRoster.Core.Rules.Kinds;

/// <summary>Broken by each calendar week with more worked days than this.</summary>
internal sealed record DaysInWeekRule(int Days) : WeekSumRule
{
    public override int Max => Days;

    public override int Value(Link link) => 1;

    public override int? ShapeOf(Link link) =>
        link.Duty.Slot!.DayOfCalendarWeek + link.Cells is var day && day < Slot.Week ? link.Cells : Slot.Week + (day % Slot.Week);

    public override Finding Explain(ReadOnlySpan<Link> ahead)
    {
        var days = Week(ahead).Duties;
        return Found("DAYS_IN_WEEK", ahead[..(days + 1)], days, Days, Unit.Days, ("opens", ahead[1].Id));
    }
}
