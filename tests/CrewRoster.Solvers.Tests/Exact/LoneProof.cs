using CrewRoster.Core.Model;
using CrewRoster.Core.Text;
using CrewRoster.Solvers.Exact;

namespace CrewRoster.Solvers.Tests.Exact;

/// <summary>The prover without the search, so that no good roster hides a bound that is too high.</summary>
internal sealed class LoneProof(Problem problem) : IScoreboard
{
    public long? BestPenalty { get; set; }

    public List<long> Bounds { get; } = [0];

    public Message? ImpossibleBecause { get; private set; }

    public static Pace Unhurried => new(work => Assert.True(work < 20_000_000_000, "The proof does not end."));

    public static LoneProof Of(Problem problem)
    {
        var board = new LoneProof(problem);
        board.ImpossibleBecause = Prover.Run(problem, board, Unhurried);
        return board;
    }

    public void Offer(IReadOnlyList<Link> roster)
    {
        var result = new SolverResult(roster, problem.Penalty(roster), StopReason.Proven);
        Support.RosterAssert.Solves(problem, result);
        BestPenalty = result.Penalty;
    }

    public void Raise(long lowerBound) => Bounds.Add(lowerBound);
}
