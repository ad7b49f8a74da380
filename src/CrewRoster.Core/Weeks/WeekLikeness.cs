using CrewRoster.Core.Model;
using CrewRoster.Core.Planning;

namespace CrewRoster.Core.Weeks;

/// <summary>Likeness of grids, which are compared week for week and never turned.</summary>
internal sealed record WeekLikeness(Cycle InUse, bool SamePattern = false, int? MostChangedCells = null) : Likeness(InUse, SamePattern, MostChangedCells)
{
    /// <summary>The days, from 1, whose cells keep what they hold.</summary>
    public IReadOnlySet<int> PinnedDays { get; init; } = new HashSet<int>();

    /// <summary>Whether untimed spare stays in its cells.</summary>
    public bool KeepsSpare { get; init; } = true;

    public override IEnumerable<string> Names => base.Names
        .Concat(KeepsSpare && InUse.Any(link => link.Duty.Untimed) ? ["spare in place"] : []).Concat(PinnedDays.Count > 0 ? ["pinned days"] : []);

    /// <summary>Whether a cell of the grid in use must keep what it holds.</summary>
    public bool Fixes(CycleDay day) => (KeepsSpare && day.Duty?.Untimed == true) || PinnedDays.Contains(day.Day);

    public override long Excess(IReadOnlyList<Link> links)
    {
        var changed = Changed(links as Cycle ?? new(links)).ToList();
        var forbidden = changed.Count(day => Fixes(day.Was) || (SamePattern && day.Was.Letter != day.Now.Letter));
        return forbidden + Math.Max(0, changed.Count - (MostChangedCells ?? int.MaxValue));
    }

    public override Changes Compare(Cycle cycle)
    {
        static IEnumerable<(Duty, Duty)> Successions(Cycle of) => of.Select((link, place) => (link.Duty, of[(place + 1) % of.Count].Duty));
        var inUse = Successions(InUse).CountBy(pair => pair).ToDictionary();
        var successions = Successions(cycle).CountBy(pair => pair).Sum(pair => Math.Max(0, pair.Value - inUse.GetValueOrDefault(pair.Key)));
        return new(0, [.. Changed(cycle).Select(day => day.Now.Day)], successions);
    }

    public override Cycle Align(Cycle cycle) => cycle;

    private IEnumerable<(CycleDay Was, CycleDay Now)> Changed(Cycle cycle) =>
        InUse.LayOut().Zip(cycle.LayOut()).Where(day => day.First.Duty != day.Second.Duty);
}
