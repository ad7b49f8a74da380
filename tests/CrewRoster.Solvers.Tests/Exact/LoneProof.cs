using CrewRoster.Core.Model;
using CrewRoster.Core.Text;
using CrewRoster.Solvers.Exact;
using CrewRoster.Solvers.Exact.Cases;
using CrewRoster.Solvers.Exact.Model;

namespace CrewRoster.Solvers.Tests.Exact;

/// <summary>The prover without the search, so that no good roster hides a bound that is too high.</summary>
internal sealed class LoneProof(Problem problem) : IScoreboard
{
    public long? BestPenalty { get; set; }

    public IReadOnlyList<Link>? BestRoster { get; set; }

    public List<long> Bounds { get; } = [0];

    public Message? ImpossibleBecause { get; private set; }

    public static Pace Unhurried => new(work => Assert.True(work < 20_000_000_000, "The proof does not end."));

    public static LoneProof Of(Problem problem)
    {
        var board = new LoneProof(problem);
        board.ImpossibleBecause = Prover.Run(problem, board, Unhurried);
        return board;
    }

    /// <summary>A proof that takes a roster with this penalty as found, and the duties' own order as a hint.</summary>
    public static Proof Against(Problem problem, long bestPenalty) =>
        new(new ProofModel(problem), new LoneProof(problem) { BestPenalty = bestPenalty, BestRoster = problem.Links }, Unhurried);

    /// <summary>Cools and refines a first graph so many times, with no branching.</summary>
    public static void Refine(Proof proof, int rounds, RangedRule? ranged = null)
    {
        var relaxation = Relaxation.First(proof, ranged);
        var refiner = new Refiner(relaxation);
        relaxation.Cool();
        for (var round = 0; round < rounds && !proof.IsComplete; round++)
        {
            refiner.Diagnose();
            refiner.Refine(CaseTree.MostArcs);
            relaxation.Cool();
        }
    }

    public void Offer(IReadOnlyList<Link> roster)
    {
        var result = new SolverResult(roster, problem.Penalty(roster), StopReason.Proven);
        Support.RosterAssert.Solves(problem, result);
        (BestPenalty, BestRoster) = (result.Penalty, [.. roster]);
    }

    public void Raise(long lowerBound) => Bounds.Add(lowerBound);
}
