using CrewRoster.Core.Rules;
using CrewRoster.Solvers.Exact;
using CrewRoster.Solvers.Tests.Support;

namespace CrewRoster.Solvers.Tests.Exact;

public class TurnsTests
{
    [Theory]
    [InlineData((int)Method.Auto, 40, true, 0.5)]
    [InlineData((int)Method.Auto, 40, false, 0.2)]
    [InlineData((int)Method.Auto, 20, false, 0.9)]
    [InlineData((int)Method.Exact, 40, false, 0.9)]
    public void Only_auto_on_a_longer_list_takes_work_from_a_stalled_proof(int method, int duties, bool gains, double share)
    {
        const long Step = 500_000_000, Best = 1_000_000_000_000;
        var turns = new Turns(new(RandomProblems.Duties(new(1), duties), Profiles.Paper), new() { Method = (Method)method, Threads = 1 });
        var (search, gap, proofWork) = (new SolverResult(null, 0, StopReason.Stalled), Best, 0L);
        for (; proofWork < 100 * Step; gap = gains ? gap * 8 / 10 : gap)
        {
            turns.Record(proofWork += Step, Best - gap, Best);
            while (turns.SearchIsOwed(hasBound: true))
            {
                turns.Record(search = search with { MovesScored = search.MovesScored + 1_000_000 });
            }
        }

        Assert.Equal(share, (double)proofWork / (proofWork + Turns.WorkOf(search, duties, threads: 1)), 0.01);
    }
}
