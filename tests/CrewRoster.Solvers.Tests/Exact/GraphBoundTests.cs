using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;
using CrewRoster.Core.Rules.Kinds;
using CrewRoster.Solvers.Exact.Cases;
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
            var proof = LoneProof.Against(problem, optimum + 50);
            LoneProof.Refine(proof, rounds: 5);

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
            Links = [.. random.Links.Select(duty => duty with { RestDays = 12 })],
            RestRanges = [.. random.Links.Select(_ => new RestRange(0, 30))],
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
        var proof = LoneProof.Against(new(duties, [new SuccessionRule([.. across]) { Id = "across", Weight = 100_00 }]), 300_00);

        Relaxation.First(proof).Cool();

        Assert.Equal(200_00, proof.Bound);
    }

    [Theory]
    [InlineData(null, 1600_00)]
    [InlineData(150_00L, 1600_00)]
    [InlineData(30_00L, 620_00)]
    public void An_allowed_count_is_priced_into_the_bound(long? weight, long optimum)
    {
        // Of twenty successions, those across cost 100 each, and only four of the others are free. Two must go across.
        var duties = RandomProblems.Duties(new(1), 20);
        SuccessionRule Between(bool across) => new(
            [.. from a in duties.Index() from b in duties.Index() where (a.Index % 2 != b.Index % 2) == across select new SuccessionPair(a.Item.Id, b.Item.Id)]);
        var (dear, counted) = (Between(true) with { Id = "across", Weight = 100_00 }, Between(false) with { Id = "within", Weight = weight ?? 0, Allowed = 4 });
        var proof = LoneProof.Against(weight is null ? new(duties, [dear]) { Limits = [counted] } : new(duties, [dear, counted]), optimum + 100_00);

        Relaxation.First(proof).Cool();

        Assert.Equal(optimum, proof.Bound);
    }

    [Theory]
    [InlineData(2, 7, 4)]
    [InlineData(3, 10, 4)]
    [InlineData(3, 11, 4)]
    [InlineData(3, 12, 4)]
    [InlineData(4, 9, 3)]
    public void Rest_blocks_are_charged_in_whole_numbers(int longestBlock, int restDays, int blocks)
    {
        // Under C3, each block of rest days between such duties is one violation. The light rule keeps the bound from rounding up to it.
        Link[] duties = [.. Enumerable.Range(0, 20).Select(n => new Link(new($"{n}", 480, 1080, 600, 0, 600, 1), n < restDays ? 1 : 0))];
        Rule[] rules =
        [
            Profiles.Paper.Single(rule => rule.Id == "C3") with { Weight = 100_00 },
            new SuccessionRule([new("0", "1")]) { Id = "light", Weight = 1_00 },
        ];
        var problem = new Problem(duties, rules) { RestRanges = [.. duties.Select(_ => new RestRange(0, longestBlock))] };
        var proof = LoneProof.Against(problem, (blocks * 100_00) + 1_00);

        Relaxation.First(proof).Cool();

        Assert.Equal(blocks * 100_00, proof.Bound);
    }

    [Fact]
    public void Every_placing_of_the_rest_days_keeps_the_budgets()
    {
        var problem = new Problem(RandomProblems.Duties(new(1), 4), []) { RestRanges = [new(0, 5), new(1, 5), new(2, 2), new(0, 3)] };
        var placings = Enumerable.Range(0, 16).SelectMany(total => BruteForce.RestPlacings(problem, total)).ToList();

        Assert.Equal(6 * 5 * 4, placings.Count);
        Assert.All(placings, duties =>
        {
            var model = new ProofModel(problem with { Links = duties });
            var used = Enumerable.Range(0, model.Nodes.Length).Where(node => model.Nodes[node].RestDays == duties[model.DutyOf[node]].RestDays);
            Assert.All(Budget.Of(model, LoneProof.Unhurried), budget => Assert.True(used.Sum(node => budget.Use[node]) <= budget.Total));
        });
    }
}
