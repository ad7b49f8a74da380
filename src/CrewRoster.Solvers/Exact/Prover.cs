using CrewRoster.Core.Model;
using CrewRoster.Core.Text;
using CrewRoster.Solvers.Exact.Assignment;
using CrewRoster.Solvers.Exact.Cases;
using CrewRoster.Solvers.Exact.Graph;
using CrewRoster.Solvers.Exact.Model;

namespace CrewRoster.Solvers.Exact;

/// <summary>Raises a lower bound by every means, the cheapest first, until it meets the best roster or its pace stops it.</summary>
internal static class Prover
{
    private const int MostDutiesForProof = 500;
    private const long WorkForEasyProofs = 30_000_000;

    /// <summary>Why a full proof is not worth trying, or null. Bounds can be had for any problem.</summary>
    public static string? Refusal(Problem problem)
    {
        const string Advice = "Use auto, which still gives a lower bound.";
        var nodes = ProofModel.RestChoices(problem).Sum(range => range.Max - range.Min + 1);
        return problem.Links.Count > MostDutiesForProof
            ? $"exact takes at most {MostDutiesForProof} duties, and this problem has {problem.Links.Count:N0}. {Advice}"
            : nodes > FirstGraph.MostNodes
                ? $"exact takes at most {FirstGraph.MostNodes:N0} choices of rest days over all duties, " +
                    $"and this problem has {nodes:N0}. {Advice}"
                : null;
    }

    /// <summary>Returns why no roster can keep the limits, if that is what it proved.</summary>
    /// <param name="problem">What to bound.</param>
    /// <param name="board">Gets the bounds, and any better roster.</param>
    /// <param name="pace">Counts the work.</param>
    /// <param name="bounded">Called once a bound is worth reporting.</param>
    public static Message? Run(Problem problem, IScoreboard board, Pace pace, Action? bounded = null)
    {
        var model = new ProofModel(problem);
        if (Obstacles.Counted(model, pace) is { } obstacle)
        {
            return obstacle;
        }

        var proof = new Proof(model, board, pace);
        var counted = model.ForcedPenalty;
        proof.Raise(counted);
        var assignment = new AssignmentBound(model, pace);
        var assignable = assignment.Run((bound, coversAll) =>
        {
            proof.Raise(counted + bound);
            if (coversAll)
            {
                bounded?.Invoke();
            }
        });
        if (!assignable)
        {
            return Obstacles.Crowding(model, assignment.Crowded.Duties, assignment.Crowded.Successors, pace);
        }

        if (!proof.IsComplete && model.Nodes.Length <= FirstGraph.MostNodes)
        {
            UseGraph(proof);
        }

        return proof.IsComplete && board.BestPenalty is null ? Obstacles.Exhausted(problem) : null;
    }

    private static void UseGraph(Proof proof)
    {
        // Compiling the code from here on takes a while, and the search may be owed that time.
        proof.Pace.Pause();
        if (proof.Model.DutyCount > MostDutiesForProof)
        {
            // Refining so large a graph gains less than the search does in the same time. The gap will yet narrow, so it cools further.
            Relaxation.First(proof).Cool(coldest: 0.005);
            return;
        }

        if (RangedRule.Of(proof) is null)
        {
            new CaseTree(proof).Run();
            return;
        }

        new CaseTree(proof).Run(WorkForEasyProofs, isTrial: true);
        if (!proof.IsComplete && RangedRule.Of(proof) is { } ranged)
        {
            new CaseTree(proof, ranged with { Fewest = FewestViolations.Of(proof, ranged) }).Run();
        }
    }
}
