using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;
using CrewRoster.Solvers.Exact;
using CrewRoster.Solvers.Exact.Model;
using CrewRoster.Solvers.Tests.Support;

namespace CrewRoster.Solvers.Tests.Exact;

/// <summary>Branching ends small proofs before these parts have done much, so here they run without it.</summary>
public class GraphBoundTests
{
    [Theory]
    [InlineData(60, 7, (int)(Features.RunRules | Features.DayRules))]
    [InlineData(60, 6, (int)Features.All)]
    public void No_refinement_lifts_the_bound_above_the_optimum(int count, int mostDuties, int features)
    {
        var (solvable, met) = (0, 0);
        RandomProblems.ForAll(count, 2, mostDuties, (Features)features, problem =>
        {
            if (BruteForce.Optimum(problem) is not { } optimum)
            {
                return;
            }

            // A best penalty just above the optimum cools the graph deeply, and leaves room for a bound to go too high.
            var proof = Against(problem, optimum + 50);
            var graph = new GraphProof(proof);
            graph.Cool();
            for (var round = 0; round < 5 && !proof.IsComplete && graph.Refine(); round++)
            {
                graph.Cool();
            }

            Assert.InRange(proof.Bound, 0, optimum);
            (solvable, met) = (solvable + 1, met + (proof.Bound == optimum ? 1 : 0));
        });
        Assert.InRange(met, (solvable / 2) + 1, solvable);
    }

    [Fact]
    public void Long_rest_blocks_do_not_overflow_the_scaling() => RandomProblems.ForAll(10, 3, 3, Features.All, random =>
    {
        var problem = random with
        {
            Duties = [.. random.Duties.Select(duty => duty with { RestDays = 12 })],
            RestRanges = [.. random.Duties.Select(_ => new RestRange(0, 30))],
        };

        Assert.Equal(BruteForce.Optimum(problem), LoneProof.Of(problem).BestPenalty);
    });

    [Fact]
    public void Cuts_make_two_cheap_groups_pay_for_being_joined()
    {
        var duties = RandomProblems.Duties(new(1), 40);
        var across = from a in duties.Index()
                     from b in duties.Index()
                     where a.Index % 2 != b.Index % 2
                     select new SuccessionPair(a.Item.Id, b.Item.Id);
        var proof = Against(new(duties, [new SuccessionRule([.. across]) { Id = "across", Weight = 100_00 }]), 300_00);

        new GraphProof(proof).Cool();

        Assert.Equal(200_00, proof.Bound);
    }

    [Fact]
    public void Splitting_heavy_weights_never_passes_the_optimum()
    {
        var proven = 0;
        RandomProblems.ForAll(4, 6, 6, Features.MovableRest, random =>
        {
            var problem = random with { Rules = Profiles.Practical };
            var proof = Against(problem, problem.Penalty(problem.Duties));

            HeavyRules.Prove(proof);

            Assert.InRange(proof.Bound, 0, BruteForce.Optimum(problem)!.Value);
            proven += proof.IsComplete ? 1 : 0;
        });
        Assert.NotEqual(0, proven);
    }

    private static Proof Against(Problem problem, long bestPenalty) =>
        new(new ProofModel(problem), new LoneProof(problem) { BestPenalty = bestPenalty }, LoneProof.Unhurried);
}
