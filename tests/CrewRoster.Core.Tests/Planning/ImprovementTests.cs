using CrewRoster.Core.Model;
using CrewRoster.Core.Planning;
using CrewRoster.Core.Rules;
using CrewRoster.Core.Scoring;
using CrewRoster.Core.Tests.Support;
using CsCheck;
using static CrewRoster.Core.Tests.Support.MadeUp;

namespace CrewRoster.Core.Tests.Planning;

public class ImprovementTests
{
    [Fact]
    public void Each_limit_holds_exactly_when_its_strain_figure_is_no_worse()
    {
        var seen = new HashSet<(string, bool)>();
        var cases = Seeded.Roster.SelectMany(inUse => Gen.Select(
            Gen.Shuffle(inUse.ToArray()), Gen.Int[0, inUse.Length - 1].Array[inUse.Sum(duty => duty.RestDays)],
            (order, places) =>
                (inUse, order.Select((duty, i) => duty with { RestDays = places.Count(place => place == i) }).ToArray())));

        cases.ForAll(drawn =>
        {
            var (inUse, other) = drawn;
            var (before, after) = (Strain.Of(inUse), Strain.Of(other));
            var broken = Improvement.Of(inUse, []).Limits.Where(limit => limit.Rule.Count(other) > limit.Allowed)
                .Select(limit => limit.Rule.Id);
            (string Id, bool Worse)[] figures =
            [
                ("longest stretch", after.LongestStretchDays > before.LongestStretchDays),
                ("most paid in seven days", after.MostPaidMinutesInSevenDays > before.MostPaidMinutesInSevenDays),
                ("shortest rest", after.ShortestRestMinutes < before.ShortestRestMinutes),
                ("longest rest block", after.LongestRestBlockDays > before.LongestRestBlockDays),
                ("overnights without a rest day", after.OvernightsWithoutRestDay > before.OvernightsWithoutRestDay),
            ];

            Assert.Equal(figures.Where(figure => figure.Worse).Select(figure => figure.Id), broken);
            seen.UnionWith(figures);
        }, count: 2000);

        Assert.Equal(10, seen.Count);
    }

    [Fact]
    public void The_roster_in_use_keeps_its_own_limits() => Gen.Select(Seeded.Roster, Seeded.Rules).ForAll(drawn =>
    {
        var problem = Improvement.Of(drawn.Item1, drawn.Item2);

        Assert.Equal(0, problem.Excess(problem.Start!));
    });

    [Fact]
    public void A_hard_rule_may_be_broken_only_as_often_as_in_use()
    {
        var problem = Improvement.Of(Table("N~SN~SSdd"), Profiles.Paper);

        Assert.Contains(new Limit(Paper("C11"), 0), problem.Limits);
        Assert.Contains(new Limit(Paper("C12"), 1), problem.Limits);
        Assert.Equal(Enumerable.Repeat(new RestRange(0, 2), 4), problem.RestRanges);
    }
}
