using CrewRoster.Core.Model;

namespace CrewRoster.Core.Rules.Kinds;

/// <summary>Broken by each weekend with one day worked and one off.</summary>
internal sealed record SplitWeekendRule : PairRule
{
    public override int MostTimes => 2;

    public override RosterForm? OnlyFor => RosterForm.Weeks;

    public override PairReading Reads => PairReading.Days;

    public override int Times(Link a, Link b) => a.RestDays == 0 ? 0 : (a.IsOn(Slot.Saturday) ? 1 : 0) + (b.IsOn(Slot.Sunday) ? 1 : 0);

    public override Finding Explain(ReadOnlySpan<Link> ahead) => Found(
        Times(ahead) > 1 ? "SPLIT_WEEKEND.both" : ahead[0].IsOn(Slot.Saturday) ? "SPLIT_WEEKEND.saturday" : "SPLIT_WEEKEND.sunday",
        ahead[..2], Times(ahead), 0, Unit.Count);
}
