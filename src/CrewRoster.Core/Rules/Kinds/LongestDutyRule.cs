using CrewRoster.Core.Calendar;
using CrewRoster.Core.Model;

namespace CrewRoster.Core.Rules.Kinds;

/// <summary>Broken by each chosen duty that is too long. No order changes that: it checks the duties.</summary>
internal sealed record LongestDutyRule(DutyChoice Duties, Measure Measure, int MaxMinutes) : PairRule
{
    public override int Times(Link a, Link b) =>
        Duties.Has(a) && (Hard ? WorstHours.Exceed([a], Measure, MaxMinutes) : Measure.Of(a) > MaxMinutes) ? 1 : 0;

    public override Finding Explain(ReadOnlySpan<Link> ahead)
    {
        var minutes = Hard ? WorstHours.Of(ahead[..1], Measure) : Measure.Of(ahead[0]);
        var key = minutes == Measure.Of(ahead[0]) ? "LONGEST_DUTY" : "LONGEST_DUTY.worst-dates";
        return Found(key, ahead[..1], minutes, MaxMinutes, Unit.Minutes, ("measure", Measure.Name()));
    }

    public override Forced? ForcedBy(Census census)
    {
        string[] ids = [.. census.Links.Where(link => Times(link, link) > 0).Select(link => link.Id)];
        return Force(ids.Length, "DUTIES_TOO_LONG", ("duties", ids), ("limit", MaxMinutes), ("measure", Measure.Name()));
    }
}
