using CrewRoster.Core.Solving;
using CrewRoster.Messages.Mapping;
using static CrewRoster.Server.Tests.Mapping.Requests;

namespace CrewRoster.Server.Tests.Mapping;

public class ResultTests
{
    // C1 four times and C3 after each rest day, in the duties' own order.
    private const long Penalty = (4 * 315_85) + (2 * 73_58);
    private const string Nights = """
        'duties':[{'id':'x','signOnMinute':1320,'signOffMinute':360},{'id':'y','signOnMinute':1320,'signOffMinute':360}]
        """;

    [Fact]
    public void A_result_is_rescored_and_begins_with_the_first_duty()
    {
        var solve = Checked("'options':{'seed':7,'method':'METHOD_GENETIC'}");

        var result = ResultMapper.ToResult(solve, new(Order(solve, "cdab").AsRoster(), 1, StopReason.Stalled), TimeSpan.FromSeconds(2));

        Assert.Equal(["a 1 0", "b 2 1", "c 4 0", "d 5 1"], result.Roster.Entries.Select(e => $"{e.DutyId} {e.Day} {e.RestDays}"));
        Assert.Equal((1410.56, 6, 6), (result.Evaluation.Penalty, result.Evaluation.Crews, result.Roster.CycleDays));
        Assert.Equal((7UL, V1.Method.Genetic, V1.StopReason.Stalled), (result.Seed, result.Method, result.StopReason));
        Assert.Equal((V1.Outcome.Solved, false, false), (result.Outcome, result.HasLowerBound, result.HasGap));
    }

    [Theory]
    [InlineData(Penalty, true, 0)]
    [InlineData(Penalty / 2, false, 0.5)]
    [InlineData(Penalty + 1, false, 1)]
    public void Only_a_bound_equal_to_the_rescored_penalty_is_a_proof(long bound, bool proven, double gap)
    {
        var solve = Checked();

        var result = ResultMapper.ToResult(solve,
            new(solve.Only().Links.AsRoster(), bound, StopReason.Proven) { LowerBound = bound }, default);

        Assert.Equal((proven, gap), (result.ProvenOptimal, result.Gap));
    }

    [Theory]
    [InlineData("C11", V1.Outcome.ProvenImpossible, "Duty a breaks C11")]
    [InlineData(null, V1.Outcome.NoneFound, "keeps all of: C11, C12. One may exist")]
    public void Impossible_is_kept_apart_from_not_found(string? because, V1.Outcome outcome, string words)
    {
        var solve = Checked("'options':{'requireLegal':true}");

        var result = ResultMapper.ToResult(solve, new(null, 0, StopReason.TimeLimit) { ImpossibleBecause = because is null ? null : new("DUTY_BREAKS_RULE", ("duty", "a"), ("rule", because)) }, default);

        Assert.Equal((outcome, null, false), (result.Outcome, result.Roster, result.ProvenOptimal));
        Assert.Contains(words, result.OutcomeReason);
    }

    [Fact]
    public void Improve_stopped_at_once_returns_the_roster_in_use()
    {
        var result = ResultMapper.ToResult(Checked("'improve':true"), new(null, 0, StopReason.Cancelled), default);

        Assert.Equal(1410.56, result.Before.Penalty);
        Assert.Equal(result.Before, result.Evaluation);
    }

    [Theory]
    [InlineData(false, 1)]
    [InlineData(true, 0)]
    public void Demanding_a_legal_roster_tightens_improve(bool legal, long allowed)
    {
        var problem = Checked($"{Nights},'improve':true,'guard':'GUARD_STRAIN','options':{{'requireLegal':{(legal ? "true" : "false")}}}").Only();

        Assert.Equal(allowed, Assert.Single(problem.Limits, limit => limit.Id == "C12").Allowed);
        Assert.Equal(7, problem.Limits.Count);
    }

    [Fact]
    public void Every_method_and_stop_has_its_name_in_the_contract()
    {
        var solve = Checked();
        V1.SolveResult Result(Method method, StopReason stop) =>
            ResultMapper.ToResult(solve with { Options = new() { Method = method } }, new(null, 0, stop), default);

        Assert.All(Enum.GetValues<Method>(), method => Assert.Equal($"{method}", $"{Result(method, default).Method}"));
        Assert.All(Enum.GetValues<StopReason>(), stop => Assert.Equal($"{stop}", $"{Result(default, stop).StopReason}"));
    }

    private static Core.Model.Link[] Order(CheckedSolve solve, string ids) => [.. ids.Select(id => solve.Only().Links[id - 'a'])];

    [Fact]
    public void When_violations_are_too_many_to_send_the_hard_ones_and_the_totals_stay()
    {
        var evaluation = EvaluationMapper.Evaluate(new()
        {
            Duties = { Enumerable.Range(0, 2000).Select(i => new V1.Duty { Id = $"{i}", SignOnMinute = 540, SignOffMinute = 1020 }) },
            Profile = new() { Rules = { Enumerable.Range(0, 20).Select(i => new V1.Rule { Id = $"r{i}", Weight = 1, Hard = i == 19, MinRest = new() { Minutes = 9999 } }) } },
        }).Evaluation;

        Assert.Equal(40_000, evaluation.Penalty);
        Assert.Equal(2000, evaluation.Violations.Count(violation => violation.Hard));
        Assert.Equal(evaluation.Violations.OrderBy(violation => violation.Day), evaluation.Violations);
        Assert.Contains(evaluation.Warnings, warning => warning.Message.StartsWith($"Only {evaluation.Violations.Count} of 40000 violations", StringComparison.Ordinal));
    }
}
