using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;
using CrewRoster.Solvers.Exact.Model;

namespace CrewRoster.Solvers.Exact;

/// <summary>
/// How far a proof has come. Its parts reason only about rosters that would beat the best one,
/// so their bounds are capped at that roster's penalty here.
/// </summary>
internal sealed class Proof(ProofModel model, IScoreboard board, Pace pace, ReachablePenalties? reachable = null)
{
    private readonly ReachablePenalties _reachable = reachable ?? new(model.Problem.Rules.Select(rule => rule.Weight));

    public ProofModel Model { get; } = model;

    public Pace Pace { get; } = pace;

    public long Bound { get; private set; }

    public long? BestPenalty => board.BestPenalty;

    public IReadOnlyList<Link>? BestRoster => board.BestRoster;

    /// <summary>The highest penalty that would still be news.</summary>
    public long MostWanted => board.BestPenalty switch { null => Model.Ceiling, <= 0 => -1, var best => _reachable.Below(best.Value) };

    /// <summary>Either the best roster is optimal, or there is none and none can exist.</summary>
    public bool IsComplete => Bound > MostWanted;

    /// <summary>The highest penalty that a roster can have, up to a limit that is not negative.</summary>
    public long AtMost(long limit) => _reachable.Below(limit + 1);

    public bool BestBreaks(Rule rule) => BestRoster is { } best && rule.Excess(best) > 0;

    /// <summary>A proof about some of these rosters only. Its bounds go to another board.</summary>
    public Proof Part(IScoreboard partBoard) => new(Model, partBoard, Pace, _reachable) { Bound = Bound };

    public void Raise(double bound)
    {
        if (bound > Bound)
        {
            Raise(bound > Model.Ceiling ? Model.Ceiling + 1 : (long)Math.Ceiling(bound));
        }
    }

    public void Raise(long bound)
    {
        var rounded = Math.Min(_reachable.AtLeast(bound), board.BestPenalty ?? long.MaxValue);
        if (rounded > Bound)
        {
            Bound = rounded;
            if (rounded <= Model.Ceiling)
            {
                board.Raise(rounded);
            }
        }
    }

    public void Offer(IReadOnlyList<Link> roster)
    {
        var problem = Model.Problem;
        Pace.Spend((long)roster.Count * Model.ScoringWork);
        if (problem.Penalty(roster) <= MostWanted && problem.Excess(roster) == 0)
        {
            board.Offer(roster);
        }
    }
}
