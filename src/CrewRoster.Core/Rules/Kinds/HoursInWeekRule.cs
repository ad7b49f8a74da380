using CrewRoster.Core.Model;

namespace CrewRoster.Core.Rules.Kinds;

/// <summary>Broken by each calendar week with too many hours.</summary>
internal sealed record HoursInWeekRule(Measure Measure, int MaxMinutes) : WeekSumRule
{
    public override int Max => MaxMinutes;

    public override int Value(Link link) => Measure.Of(link);

    public override int? ShapeOf(Link link) => null;

    public override Finding Explain(ReadOnlySpan<Link> ahead)
    {
        var (minutes, duties, _) = Week(ahead);
        return Found("HOURS_IN_WEEK", ahead[..(duties + 1)], minutes, MaxMinutes, Unit.Minutes, ("opens", ahead[1].Id), ("measure", Measure.Name()));
    }
}
