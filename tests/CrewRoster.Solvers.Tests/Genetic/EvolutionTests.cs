using CrewRoster.Core.Model;
using CrewRoster.Solvers.Genetic.Costs;
using CrewRoster.Solvers.Genetic.Evolution;
using CrewRoster.Solvers.Genetic.Support;
using CrewRoster.Solvers.Tests.Support;

namespace CrewRoster.Solvers.Tests.Genetic;

public sealed class EvolutionTests
{
    private static readonly DutyVariants SixDuties = new(new Problem(RandomProblems.Duties(new Random(1), 6), []));

    [Fact]
    public void Construction_and_crossover_keep_permutations()
    {
        var inherited = 0;
        RandomProblems.ForAll(300, 1, 40, Features.All, problem =>
        {
            var costs = new CompiledCosts(problem);
            var candidates = Candidates.Build(costs, () => false)!;
            var random = new Rng(3);
            int[] built = new int[costs.DutyCount], child = new int[costs.DutyCount], shuffled = [.. costs.Variants.Own];
            new NearestNeighbour(costs, candidates).Build(built, ref random);
            random.Shuffle(shuffled);
            var (mother, father) = (Member(costs.Variants, 0, built), Member(costs.Variants, 0, shuffled));

            new EdgeAssembly(costs, candidates).Cross(mother, father, child, ref random);

            Assert.Equal(costs.Variants.Own, built.Order());
            Assert.Equal(costs.Variants.Own, child.Order());
            inherited += Member(costs.Variants, 0, child).DistanceTo(father) < mother.DistanceTo(father) ? 1 : 0;
        });
        Assert.InRange(inherited, 150, 300);
    }

    [Fact]
    public void A_rotated_copy_is_a_clone_and_is_not_kept()
    {
        var population = new Population(SixDuties);
        population.Add(Member(SixDuties, 5, 0, 1, 2, 3, 4, 5), size: 4);
        population.Add(Member(SixDuties, 5, 2, 3, 4, 5, 0, 1), size: 4);

        Assert.Single(population.Members);
    }

    [Fact]
    public void Diversity_is_the_share_of_successions_that_differ()
    {
        var population = new Population(SixDuties);
        population.Add(Member(SixDuties, 1, 0, 1, 2, 3, 4, 5), size: 4);
        population.Add(Member(SixDuties, 2, 0, 2, 1, 3, 4, 5), size: 4);

        Assert.Equal(0.5, population.Diversity());
    }

    [Fact]
    public void A_near_copy_of_the_best_gives_way_to_dearer_rosters_that_differ()
    {
        var population = new Population(SixDuties);
        population.Add(Member(SixDuties, 1, 0, 1, 2, 3, 4, 5), size: 3);
        population.Add(Member(SixDuties, 2, 5, 4, 3, 2, 1, 0), size: 3);
        population.Add(Member(SixDuties, 3, 0, 1, 2, 3, 5, 4), size: 3);
        population.Add(Member(SixDuties, 4, 0, 2, 4, 1, 5, 3), size: 3);

        Assert.Equal([1, 2, 4], population.Members.Select(member => member.Cost));
    }

    [Fact]
    public void A_worker_s_failure_reaches_the_caller()
    {
        using var team = new WorkerTeam(2, worker => ArgumentOutOfRangeException.ThrowIfEqual(worker, 1));

        Assert.Throws<ArgumentOutOfRangeException>(team.Run);
    }

    private static Individual Member(DutyVariants variants, long cost, params int[] roster)
    {
        var individual = new Individual(variants);
        roster.CopyTo(individual.Roster, 0);
        individual.Settle(cost);
        return individual;
    }
}
