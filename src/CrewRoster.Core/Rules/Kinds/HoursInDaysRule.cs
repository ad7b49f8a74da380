using CrewRoster.Core.Model;

namespace CrewRoster.Core.Rules.Kinds;

/// <summary>Broken at each duty that opens a run of days with too many hours.</summary>
internal sealed record HoursInDaysRule(int Days, Measure Measure, int MaxMinutes) : DaySumRule(Days, Measure)
{
    public override int Max => MaxMinutes;

    public override Finding Explain(ReadOnlySpan<Link> ahead)
    {
        var (minutes, duties) = Total(ahead);
        var key = TakesWorstDates ? "HOURS_IN_DAYS.worst-dates" : "HOURS_IN_DAYS";
        return Found(key, ahead[..duties], minutes, MaxMinutes, Unit.Minutes, ("measure", Measure.Name()), ("days", Days));
    }
}
