using CrewRoster.Core.Model;

namespace CrewRoster.Core.Rules.Kinds;

/// <summary>Broken at each worked weekend that opens more worked weekends in a row than this.</summary>
internal sealed record WeekendRunRule(int Weekends) : SpanRule
{
    public override int Reach => (Weekends * Slot.Week) + 2;

    public override RosterForm? OnlyFor => RosterForm.Weeks;

    public override int? ShapeOf(Link link) => (4 * Math.Min(2, WeeksPassed(link))) + (IsAtWeekend(link) ? 2 : 0) + (WeekendWorkedRule.EndsAWeekend(link) ? 1 : 0);

    public override Outlook Look(ReadOnlySpan<Link> known)
    {
        if (!WeekendWorkedRule.EndsAWeekend(known[0]))
        {
            return Outlook.Kept;
        }

        for (int next = 1, worked = 1, weeks = 0; worked <= Weekends; next++)
        {
            weeks += WeeksPassed(known[next - 1]);
            if (weeks > worked || next == known.Length)
            {
                return weeks > worked ? Outlook.Kept : Outlook.Open;
            }

            worked += weeks == worked && IsAtWeekend(known[next]) ? 1 : 0;
        }

        return Outlook.Broken;
    }

    public override Finding Explain(ReadOnlySpan<Link> ahead) => Found("WEEKEND_RUN", ahead[..1], Weekends + 1, Weekends, Unit.Count);

    private static bool IsAtWeekend(Link link) => link.Duty.Slot!.Weekday >= Slot.Saturday;

    private static int WeeksPassed(Link link) => (link.Duty.Slot!.Weekday + link.Cells) / Slot.Week;
}
