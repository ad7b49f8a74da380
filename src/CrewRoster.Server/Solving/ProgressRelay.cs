using CrewRoster.Core.Solving;

namespace CrewRoster.Server.Solving;

/// <summary>Passes a solver's reports on, records their curve, and adds a last report that agrees with the result.</summary>
internal sealed class ProgressRelay(Action<RosterProgress> listener)
{
    private RosterProgress? latest;

    public ConvergenceLog Convergence { get; } = new();

    public void Add(RosterProgress progress)
    {
        latest = progress;
        Convergence.Add(progress);
        listener(progress);
    }

    public void End(RosterResult result, TimeSpan elapsed)
    {
        if (result.Roster is not { } roster)
        {
            return;
        }

        var generation = Math.Max(result.Generations, latest?.Generation ?? 0);
        var best = latest is not null && latest.Best.Cycles.Zip(roster.Cycles).All(same => same.First.SequenceEqual(same.Second)) ? latest.Best : roster;
        var mean = Math.Max(result.Penalty, latest?.MeanPenalty ?? 0);
        Add(new(generation, best, result.Penalty, mean, latest?.Diversity ?? 0, elapsed) { LowerBound = result.LowerBound });
    }
}
