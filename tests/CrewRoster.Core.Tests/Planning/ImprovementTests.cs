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
    public void Each_limit_holds_exactly_when_its_figure_is_no_worse()
    {
        var seen = new HashSet<(string, bool)>();
        Seeded.TwoRosters.ForAll(drawn =>
        {
            var (inUse, other) = (new Cycle(drawn.InUse), new Cycle(drawn.Other));
            var (before, after, rhythm, next) = (Strain.Of(inUse), Strain.Of(other), Rhythm.Of(inUse), Rhythm.Of(other));
            var broken = new Improvement(inUse).Under([]).Limits.Where(limit => limit.Excess(other) > 0).Select(limit => limit.Id);
            (string Id, bool Worse)[] figures =
            [
                ("longest stretch", after.LongestStretchDays > before.LongestStretchDays),
                ("most paid in seven days", after.MostPaidMinutesInSevenDays > before.MostPaidMinutesInSevenDays),
                ("shortest rest", after.ShortestRestMinutes < before.ShortestRestMinutes),
                ("longest rest block", after.LongestRestBlockDays > before.LongestRestBlockDays),
                ("overnights without a rest day", after.OvernightsWithoutRestDay > before.OvernightsWithoutRestDay),
                ("stretches of five or more", next.StretchesOfFiveOrMore > rhythm.StretchesOfFiveOrMore),
                ("lone working days", next.LoneWorkingDays > rhythm.LoneWorkingDays),
                ("rest blocks of two or more", next.RestBlocksOfTwoOrMore < rhythm.RestBlocksOfTwoOrMore),
                ("rests under 16 h", next.RestsUnderSixteenHours > rhythm.RestsUnderSixteenHours),
                ("earlier sign-ons", next.EarlierSignOns > rhythm.EarlierSignOns),
                ("longest standby gap", next.LongestStandbyGapDays > rhythm.LongestStandbyGapDays),
            ];

            Assert.Equal(figures.Where(figure => figure.Worse).Select(figure => figure.Id), broken);
            seen.UnionWith(figures);
        }, count: 2000);

        Assert.Equal(22, seen.Count);
    }

    [Fact]
    public void The_roster_in_use_keeps_its_own_limits() => Gen.Select(Seeded.Roster, Seeded.Rules).ForAll(drawn =>
    {
        var problem = new Improvement(new(drawn.Item1), Guard.Pattern, MostChangedCells: 0).Under(drawn.Item2);

        Assert.Equal(0, problem.Excess(problem.Start!));
    });

    [Fact]
    public void A_hard_rule_may_be_broken_only_as_often_as_in_use()
    {
        var problem = new Improvement(new(Table("N~SN~SSdd"))).Under(Profiles.Paper);

        Assert.Contains(Paper("C11"), problem.Limits);
        Assert.Contains(Paper("C12") with { Allowed = 1 }, problem.Limits);
        Assert.Equal(Enumerable.Repeat(new RestRange(0, 2), 4), problem.RestRanges);
    }
}
