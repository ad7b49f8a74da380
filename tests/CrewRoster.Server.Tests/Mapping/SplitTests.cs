using CrewRoster.Messages.Mapping;
using CrewRoster.Messages.Mapping.Groups;
using CrewRoster.Solvers;
using CrewRoster.V1;
using static CrewRoster.Server.Tests.Mapping.Requests;

namespace CrewRoster.Server.Tests.Mapping;

/// <summary>Searches that choose each duty's group.</summary>
public class SplitTests
{
    private const string AnySpread = "'spreads':[{'share':'SHARE_PAID'},{'share':'SHARE_NIGHT'}]";

    [Theory]
    [InlineData(1, "paper", false)]
    [InlineData(2, "practical", true)]
    [InlineData(3, "paper", true)]
    public void A_split_keeps_its_sizes_spreads_pins_and_eligibility(int seed, string profile, bool movable)
    {
        var request = Depot(36, $$"""
            'split':{'groups':[{'name':'A','crews':16},{'name':'B'},{'name':'C'}]},'profile':{'name':'{{profile}}'},
            'restDays':{'movable':{{(movable ? "true" : "false")}}},'pins':{'sequences':[{'dutyIds':['d3','d20','d7']}]}
            """, seed);
        request.Duties[0].Groups.Add("C");
        request.Duties[20].Groups.AddRange(["A", "B"]);

        var result = request.Solved();

        var entries = WholeRoster.Of(result)!.Entries;
        var pinned = Assert.Single(result.Groups, group => group.Roster.Entries.Any(entry => entry.DutyId == "d20"));
        Assert.Equal(request.Duties.Select(duty => duty.Id).Order(), entries.Select(entry => entry.DutyId).Order());
        Assert.Equal((16, 60), (result.Groups[0].Evaluation.Crews, result.Evaluation.Crews));
        Assert.InRange(result.Groups[1].Evaluation.Crews, 20, 24);
        Assert.Equal("C", entries.Single(entry => entry.DutyId == "d0").Group);
        Assert.NotEqual("C", pinned.Name);
        Assert.Contains(" d3 d20 d7 ", string.Concat(pinned.Roster.Entries.Concat(pinned.Roster.Entries).Select(entry => $" {entry.DutyId}")) + " ", StringComparison.Ordinal);
        Assert.InRange(SpreadOf(result, totals => totals.PaidMinutes), 0, 0.01);
        Assert.InRange(SpreadOf(result, totals => totals.NightMinutes), 0, 0.1);
        Assert.True(movable || entries.All(entry => entry.RestDays == request.Duties.Single(duty => duty.Id == entry.DutyId).RestDays));
    }

    [Theory]
    [InlineData(1, "paper")]
    [InlineData(2, "paper")]
    [InlineData(3, "practical")]
    [InlineData(4, "practical")]
    public void A_small_split_is_the_best_of_all_splits_and_its_bound_is_no_higher(int seed, string profile)
    {
        var request = Depot(7, $"'split':{{'count':2,{AnySpread}}},'profile':{{'name':'{profile}'}}", seed);
        var whole = RequestMapper.ToSolve(new(request) { Split = null }, Solver.Refusal).Only();
        long Best(List<Core.Model.Link> group) => Orders(group[1..]).Min(order => whole.Penalty([group[0], .. order]));
        var best = Enumerable.Range(0, 1 << 6)
            .Select(bits => whole.Links.Index().ToLookup(duty => ((bits >> duty.Index) & 1) == 1, duty => duty.Item))
            .Where(sides => Math.Min(sides[true].Count(), sides[false].Count()) >= 2 && Math.Abs(sides[true].Sum(link => link.Cells) - 5.5) <= 2)
            .Min(sides => Best([.. sides[true]]) + Best([.. sides[false]]));

        var result = request.Solved();

        Assert.Equal(best / 100.0, result.Evaluation.Penalty);
        Assert.InRange(result.LowerBound, 0.01, best / 100.0);
    }

    [Fact]
    public void Spreads_that_cannot_be_met_give_the_nearest_roster_marked_as_such()
    {
        // Three overnights cannot be shared evenly by two groups.
        var result = Depot(9, "'split':{'count':2,'spreads':[{'share':'SHARE_PAID'}]}").Solved();

        Assert.Equal([Share.Night], result.Evaluation.Spreads.Where(spread => spread.Exceeded).Select(spread => spread.Share));
        Assert.Equal(("SPREAD_NOT_MET", false), (result.Evaluation.Warnings[0].Code, result.ProvenOptimal));
        Assert.Contains("night work", result.Evaluation.Warnings[0].Message, StringComparison.Ordinal);
    }

    [Fact]
    public void The_same_seed_and_generations_give_the_same_split() =>
        Assert.Equal(Depot(24, "'split':{'count':3}").Solved().Groups, Depot(24, "'split':{'count':3}").Solved().Groups);

    [Theory]
    [InlineData("GUARD_RHYTHM")]
    [InlineData("GUARD_PATTERN")]
    public void Trading_worsens_no_groups_figures_and_widens_no_spread(string guard)
    {
        var request = Depot(27, $"'improve':true,'guard':'{guard}'", groups: 3);
        var alone = request.Solved();
        request.Split = new();

        var result = request.Solved();

        Assert.True(result.Evaluation.Penalty < alone.Evaluation.Penalty);
        Assert.All(result.Evaluation.Spreads.Zip(result.Before.Spreads), spread => Assert.True(spread.First.Value <= spread.Second.Value + 1e-9));
        Assert.All(result.Groups, group =>
        {
            Assert.Equal(group.Before.Crews, group.Evaluation.Crews);
            Assert.All(Burdens(group.Evaluation).Zip(Burdens(group.Before)), figure => Assert.True(figure.First <= figure.Second));
            Assert.True(guard != "GUARD_PATTERN" || group.Evaluation.Pattern == group.Before.Pattern);
        });
    }

    [Fact]
    public void A_week_split_keeps_weekdays_and_then_trades_within_its_guards()
    {
        var request = GroupedRequests.Weekdays(perDay: 6);
        request.MergeFrom(Json<SolveRequest>("'split':{'count':2,'spreads':[{'share':'SHARE_WEEKENDS_OFF','most':0.5}]},'weeks':9,'options':{'maxGenerations':3}"));
        request.Duties[0].Groups.Add("2");

        var split = request.Solved();
        (request.Start, request.Improve, request.Split) = (WholeRoster.Of(split), true, new());
        request.ClearWeeks();
        var traded = request.Solved();

        Assert.Equal([5, 4], split.Groups.Select(group => group.Roster.Weeks));
        Assert.InRange(SpreadOf(split, totals => totals.PaidMinutes), 0, 0.01);
        Assert.InRange(SpreadOf(split, totals => totals.WeekendsOff), 0, 0.5);
        Assert.InRange(split.LowerBound, 0, traded.Evaluation.Penalty);
        Assert.Equal(split.Evaluation.Penalty, traded.Before.Penalty);
        Assert.All(new[] { split, traded }.Select(result => WholeRoster.Of(result)!.Entries), entries =>
        {
            Assert.Equal(Enumerable.Range(0, request.Duties.Count), entries.Select(entry => entry.DutyIndex).Order());
            Assert.All(entries, entry => Assert.Equal((int)request.Duties[entry.DutyIndex].Weekday, ((entry.Day - 1) % 7) + 1));
            Assert.Equal("2", entries.Single(entry => entry.DutyIndex == 0).Group);
        });
        Assert.All(traded.Groups, group => Assert.True(group.Evaluation.WeekFigures.LongestNightRun <= group.Before.WeekFigures.LongestNightRun
            && group.Evaluation.WeekFigures.WeekendsOff >= group.Before.WeekFigures.WeekendsOff));
    }

    [Theory]
    [InlineData("'split':{'count':1}", "", "split.count", "give 2 to 200")]
    [InlineData("'split':{'count':7}", "", "split.count", "too few duties to give group")]
    [InlineData("'split':{'groups':[{'name':'A','crews':9},{'name':'B','crews':9}]}", "", "split.groups", "have 18 crews, and the depot has 20")]
    [InlineData("'split':{'groups':[{'name':'A','crews':6},{'name':'B'}]}", "AAAAAA", "split.groups", "only group \"A\" may work fill 10 days")]
    [InlineData("'split':{'groups':[{'name':'A'},{'name':'B'}]}", "X", "duties[0].groups", "is for group \"X\"")]
    [InlineData("'split':{'count':2},'pins':{'sequences':[{'dutyIds':['d0','d1']}]}", "AB", "pins.sequences", "no one group may work them all")]
    [InlineData("'split':{'count':2},'options':{'method':'METHOD_EXACT'}", "", "options.method", "cannot choose them")]
    [InlineData("'split':{},'improve':true", "", "split", "no other to trade with")]
    public void An_impossible_split_is_refused_by_name(string fields, string eligible, string field, string words)
    {
        var request = Depot(12, fields);
        foreach (var (duty, group) in request.Duties.Zip(eligible))
        {
            duty.Groups.Add($"{group}");
        }

        AssertRefused(field, words, () => RequestMapper.ToSolve(request, Solver.Refusal));
    }

    private static SolveRequest Depot(int duties, string fields, int seed = 1, int groups = 0)
    {
        var request = GroupedRequests.Depot(duties, groups, seed);
        request.Options.MaxGenerations = 8;
        request.MergeFrom(Json<SolveRequest>(fields));
        return request;
    }

    private static double SpreadOf(SolveResult result, Func<Totals, long> total)
    {
        double PerDay(Totals totals) => (double)total(totals) / totals.Days;
        var groups = result.Groups.Select(group => PerDay(group.Evaluation.Totals)).ToList();
        return (groups.Max() - groups.Min()) / Math.Max(1e-9, PerDay(result.Evaluation.Totals));
    }

    private static int[] Burdens(Evaluation of) =>
    [
        of.Strain.LongestStretchDays, of.Strain.MostPaidMinutesInSevenDays, -of.Strain.ShortestRestMinutes, of.Strain.LongestRestBlockDays,
        of.Strain.OvernightsWithoutRestDay, of.Rhythm.StretchesOfFiveOrMore, of.Rhythm.LoneWorkingDays, -of.Rhythm.RestBlocksOfTwoOrMore,
        of.Rhythm.RestsUnderSixteenHours, of.Rhythm.EarlierSignOns, of.Rhythm.LongestStandbyGapDays,
    ];

    private static IEnumerable<List<T>> Orders<T>(List<T> items) => items.Count == 0
        ? [[]]
        : items.SelectMany((first, i) => Orders([.. items[..i], .. items[(i + 1)..]]).Select(rest => (List<T>)[first, .. rest]));
}
