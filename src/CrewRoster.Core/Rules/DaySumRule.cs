using CrewRoster.Core.Calendar;
using CrewRoster.Core.Model;
using CrewRoster.Core.Text;

namespace CrewRoster.Core.Rules;

/// <summary>A rule that is broken at each duty that opens a run of days with too many hours. A duty counts on the day it signs on.</summary>
internal abstract record DaySumRule(int Days, Measure Measure) : SpanRule
{
    public sealed override int Reach => Days;

    /// <summary>The most minutes in the run of days.</summary>
    public abstract int Max { get; }

    /// <summary>Whether it adds up the worst dates that a calendar can have, and so is more than a sum of weekday hours.</summary>
    public bool TakesWorstDates { get; private init; }

    private int LeastToCome { get; init; }

    public sealed override Outlook Look(ReadOnlySpan<Link> known)
    {
        int minutes = 0, day = 0, read = 0;
        for (; day < Days && read < known.Length && (minutes <= Max || TakesWorstDates); day += known[read++].Cells)
        {
            minutes += Measure.Of(known[read]);
        }

        var broken = TakesWorstDates ? WorstHours.Exceed(known[..read], Measure, Max) : minutes + (day < Days ? LeastToCome : 0) > Max;
        return broken || day >= Days ? Outlook.BrokenIf(broken) : Outlook.Open;
    }

    public sealed override int? ShapeOf(Link link) => null;

    public sealed override SpanRule Expecting(IReadOnlyList<Link> links) => this with { LeastToCome = links.Min(link => Measure.Of(link)) };

    public sealed override Rule For(IReadOnlyList<Link> links) =>
        this with { TakesWorstDates = Hard && links.Any(link => link.Duty.Timetable is not null) };

    // Each day lies in as many runs as a run has days, so some run is at least the average. One that a duty opens is no lighter.
    public sealed override Forced? ForcedBy(Census census)
    {
        var total = TakesWorstDates ? census.Links.Sum(link => (long)WorstHours.Least(link.Duty, Measure)) : census.Links.Sum(link => (long)Measure.Of(link));
        return Force(total * Days > (long)Max * census.Days ? 1 : 0, "TOO_MANY_HOURS",
            ("days", Days), ("average", total * Days / census.Days), ("measure", Measure.Name()));
    }

    public sealed override Message? Remedy(IReadOnlyList<Link> cycle) => new("REMEDY.more-crews");

    /// <summary>
    /// What a link adds if it signs on so many days after a Monday. A run's total is that of its worst weekday to start on,
    /// and lies between the sums of these.
    /// </summary>
    public (int Least, int Most) Share(Link link, int day) =>
        TakesWorstDates ? WorstHours.Share(link.Duty, day, Measure) : (Measure.Of(link), Measure.Of(link));

    /// <summary>The hours in the run of days that the first duty opens, and the duties that sign on in it.</summary>
    public (int Minutes, int Duties) Total(ReadOnlySpan<Link> ahead)
    {
        int minutes = 0, read = 0;
        for (var day = 0; day < Days; day += ahead[read++].Cells)
        {
            minutes += Measure.Of(ahead[read]);
        }

        return (TakesWorstDates ? WorstHours.Of(ahead[..read], Measure) : minutes, read);
    }
}
