using CrewRoster.Core.Groups;
using CrewRoster.Core.Model;

namespace CrewRoster.Solvers.Groups.Splitting;

/// <summary>The best roster of a split so far, judged by the rules themselves, and the reports on it. Safe on any thread.</summary>
internal sealed class Leader(RosterProblem problem, Roster first, StopRules stop, Action<RosterProgress>? progress)
{
    private readonly Lock _gate = new();
    private long _generations;

    /// <summary>The least bad, while none keeps the limits.</summary>
    public Roster Best { get; private set; } = first;

    public Merit Merit { get; private set; } = problem.MeritOf(first);

    public long? Bound { get; set; }

    public long Generations => Interlocked.Read(ref _generations);

    /// <summary>Null until a roster keeps every limit and spread.</summary>
    public long? Penalty => Merit is { KeepsAll: true } merit ? merit.Penalty : null;

    public bool IsProven => Penalty <= (Bound ?? 0);

    /// <summary>Whether it is the new best.</summary>
    public bool Offer(Roster? roster)
    {
        if (roster is null)
        {
            return false;
        }

        var merit = problem.MeritOf(roster);
        lock (_gate)
        {
            var better = merit.Beats(Merit);
            (Best, Merit) = better ? (roster, merit) : (Best, Merit);
            return better;
        }
    }

    public void Report(long moreGenerations = 0)
    {
        lock (_gate)
        {
            _generations += moreGenerations;
            if (Merit.Excess == 0)
            {
                progress?.Invoke(new(_generations, Best, Merit.Penalty, Merit.Penalty, 0, stop.Elapsed) { LowerBound = Bound });
            }
        }
    }
}
