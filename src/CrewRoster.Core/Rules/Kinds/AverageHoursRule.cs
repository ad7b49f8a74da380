using CrewRoster.Core.Model;

namespace CrewRoster.Core.Rules.Kinds;

/// <summary>Broken at each duty that opens a long run of days with too many hours a week on average.</summary>
internal sealed record AverageHoursRule(int Days, Measure Measure, int MaxMinutesPerWeek) : DaySumRule(Days, Measure)
{
    public override int Max => (int)((long)MaxMinutesPerWeek * Days / 7);

    public override Finding Explain(ReadOnlySpan<Link> ahead) => Found(
        "AVERAGE_HOURS", ahead[..1], ((Total(ahead).Minutes * 7L) + Days - 1) / Days, MaxMinutesPerWeek, Unit.Minutes,
        ("measure", Measure.Name()), ("days", Days));
}
