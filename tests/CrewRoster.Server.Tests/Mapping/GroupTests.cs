using CrewRoster.Messages.Mapping;
using CrewRoster.Messages.Mapping.Groups;
using CrewRoster.Solvers;
using CrewRoster.V1;
using static CrewRoster.Server.Tests.Mapping.Requests;

namespace CrewRoster.Server.Tests.Mapping;

/// <summary>Groups as they stand: each keeps its duties.</summary>
public class GroupTests
{
    private readonly SolveRequest request = GroupedRequests.Depot(duties: 18, groups: 3);

    [Fact]
    public void Each_group_scores_as_it_would_alone_and_the_whole_is_their_sum()
    {
        var whole = EvaluationMapper.Evaluate(new() { Duties = { request.Duties } });

        var alone = request.Duties.GroupBy(duty => duty.Group).Select(duties => EvaluationMapper.Evaluate(new() { Duties = { duties } })).ToList();
        Assert.Null(whole.Roster);
        Assert.Equal(["A", "B", "C"], whole.Groups.Select(group => group.Name));
        Assert.Equal(alone.Select(each => each.Evaluation), whole.Groups.Select(group => group.Evaluation));
        Assert.Equal(alone.Sum(each => each.Evaluation.Penalty), whole.Evaluation.Penalty, 0.001);
        Assert.Equal(alone.Sum(each => each.Evaluation.Crews), whole.Evaluation.Crews);
        Assert.Equal(alone.Min(each => each.Evaluation.Strain.ShortestRestMinutes), whole.Evaluation.Strain.ShortestRestMinutes);
    }

    [Fact]
    public void A_spread_is_the_highest_less_the_lowest_over_the_depots_figure()
    {
        Duty Paid(string group, int minutes, int restDays) =>
            new() { Id = group, Group = group, SignOnMinute = 480, SignOffMinute = 480 + minutes, RestDays = restDays };

        var spreads = EvaluationMapper.Evaluate(new() { Duties = { Paid("A", 600, 1), Paid("B", 600, 2) } }).Evaluation.Spreads;

        Assert.Equal(new Spread { Share = Share.Paid, Value = (300 - 200) / 240.0, HighestGroup = "A", LowestGroup = "B" }, spreads[0]);
        Assert.Equal((Share.Night, 0), (spreads[1].Share, spreads[1].Value));
    }

    [Theory]
    [InlineData(false, 1)]
    [InlineData(true, 2)]
    public void The_groups_optima_and_bounds_add_up(bool improve, int threads)
    {
        (request.Improve, request.Options.Threads) = (improve, threads);

        var result = request.Solved();

        var alone = request.Duties.GroupBy(duty => duty.Group)
            .Select(duties => new SolveRequest { Duties = { duties }, Improve = improve, Options = request.Options }.Solved()).ToList();
        Assert.Equal(alone.Select(each => (each.Evaluation.Penalty, each.LowerBound)), result.Groups.Select(group => (group.Evaluation.Penalty, group.LowerBound)));
        Assert.Equal(alone.Select(each => each.Before), result.Groups.Select(group => group.Before));
        Assert.Equal((true, StopReason.Proven), (result.ProvenOptimal, result.StopReason));
    }

    [Fact]
    public void An_edited_roster_moves_duties_between_groups_and_is_a_start()
    {
        request.Duties[0].Groups.Add("A");
        var edited = WholeRoster.Of(request.Solved())!;
        var (first, last) = (edited.Entries[0], edited.Entries[^1]);
        (first.DutyId, first.RestDays, last.DutyId, last.RestDays) = (last.DutyId, last.RestDays, first.DutyId, first.RestDays);

        var scored = EvaluationMapper.Evaluate(new() { Duties = { request.Duties }, Roster = edited });
        request.Start = edited;

        Assert.Equal("Group C has duties that it may not work: d0.", Assert.Single(scored.Evaluation.Warnings).Message[..44]);
        Assert.Contains(request.Solved().Groups[2].Roster.Entries, entry => entry is { DutyId: "d0", Group: "C" });
    }

    [Fact]
    public void Changed_successions_close_each_groups_own_cycle()
    {
        var profile = new PenaltyProfile { Rules = { new Rule { Id = "change", Weight = 1, ChangedSuccession = new() } } };

        Assert.Equal(0, EvaluationMapper.Evaluate(new() { Duties = { request.Duties }, Profile = profile }).Evaluation.Penalty);
    }

    [Fact]
    public void A_group_that_can_have_no_roster_is_named()
    {
        request.Options.RequireLegal = true;
        request.Profile = new() { Rules = { new Rule { Id = "long", Hard = true, Weight = 1, MinRest = new() { Minutes = 9000 } } } };

        var result = request.Solved();

        Assert.Equal(Outcome.ProvenImpossible, result.Outcome);
        Assert.StartsWith("Group A: ", result.OutcomeReason, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("'pins':{'sequences':[{'dutyIds':['d0','d17']}]}", "pins.sequences[0].duty_ids[1]", "\"d0\" is in group \"A\" and \"d17\" is in group \"C\"")]
    [InlineData("'restDays':{'crews':40}", "rest_days.crews", "The 3 groups keep their sizes")]
    [InlineData("'duties':[{'id':'x','signOnMinute':1,'signOffMinute':99}]", "duties[18].group", "\"x\" has no group")]
    public void What_groups_cannot_honour_is_refused(string fields, string field, string words)
    {
        request.MergeFrom(Json<SolveRequest>(fields));

        AssertRefused(field, words, () => RequestMapper.ToSolve(request, Solver.Refusal));
    }
}
