using CrewRoster.Core.Model;
using CrewRoster.Core.Planning;
using CrewRoster.Core.Rules;
using CrewRoster.Solvers.Tests.Support;

namespace CrewRoster.Solvers.Tests.Genetic;

/// <summary>Made-up cycles in use, to be improved under the paper's rules and some others. The same seed gives the same problem.</summary>
internal static class RandomImprovements
{
    public static void ForAll(int count, int mostDuties, Guard guard, bool limitChanges, bool withPins, Action<Improvement, Problem> check)
    {
        for (var seed = 0; seed < count; seed++)
        {
            var random = new Random(seed);
            var inUse = new Cycle(RandomProblems.Duties(random, mostDuties - random.Next(1 + random.Next(mostDuties))));
            var improvement = new Improvement(inUse, guard, limitChanges ? random.Next(inUse.Days * 2 / 3) : null);
            var problem = improvement.Under([.. Profiles.Paper, RandomRules.Next(random, inUse, Features.All, "extra")]);
            try
            {
                check(improvement, withPins && inUse.Count > 2 ? Pinned(random, problem) : problem);
            }
            catch (Exception failure)
            {
                throw new InvalidOperationException($"Failed on seed {seed}, {inUse.Pattern()}, {improvement.MostChangedCells} changes.", failure);
            }
        }
    }

    /// <summary>Pins a succession, or one duty to another's rest days. The cycle in use seldom keeps either.</summary>
    private static Problem Pinned(Random random, Problem problem)
    {
        var (a, b) = (problem.Links[0], problem.Links[random.Next(1, problem.Links.Count)]);
        return random.Next(2) == 0
            ? problem.Keeping([new PinnedSuccessionRule(new Dictionary<string, string> { [a.Id] = b.Id })])
            : new RestDayPlanner(new Dictionary<string, int> { [a.Id] = b.RestDays }, null, (_, why) => Assert.Fail(why)).AsManyAsInUse(problem);
    }
}
