using CrewRoster.Core.Text;
using CrewRoster.Messages.Mapping;
using CrewRoster.Messages.Text;
using CrewRoster.Solvers;
using CrewRoster.V1;
using static CrewRoster.Server.Tests.Mapping.Requests;

namespace CrewRoster.Server.Tests.Services;

/// <summary>From a request to its result, without a server in between.</summary>
public class ImproveTests
{
    // Each signs on later than the last, until the rest day.
    private const string Forward = """
        'improve':true,'duties':[{'id':'a','signOnMinute':420,'signOffMinute':900},{'id':'b','signOnMinute':480,'signOffMinute':960},
          {'id':'c','signOnMinute':540,'signOffMinute':1200},{'id':'d','signOnMinute':540,'signOffMinute':1020,'restDays':1}]
        """;

    private const string ThreeNightsInFive = """
        'duties':[{'id':'a','signOnMinute':1200,'signOffMinute':300},{'id':'b','signOnMinute':1200,'signOffMinute':310},
          {'id':'c','signOnMinute':1200,'signOffMinute':320},{'id':'d','signOnMinute':540,'signOffMinute':1020},
          {'id':'e','signOnMinute':540,'signOffMinute':1030,'restDays':1}]
        """;

    private const string BeforeA = "'pins':{'sequences':[{'dutyIds':['b','a']}],'restDays':[{'dutyId':'b','restDays':0}]}";

    [Theory]
    [InlineData("METHOD_AUTO")]
    [InlineData("METHOD_GENETIC")]
    public void Pins_that_rule_out_the_rhythm_fall_back_to_strain_with_a_warning(string method)
    {
        var result = Solve($"{Forward},{BeforeA},'options':{{'method':'{method}'}}");

        Assert.Equal((Outcome.Solved, Guard.Strain), (result.Outcome, result.Guard));
        Assert.Contains(result.Evaluation.Warnings, warning => warning.Code == "RHYTHM_NOT_KEPT");
        Assert.True(result.Evaluation.Rhythm.EarlierSignOns > result.Before.Rhythm.EarlierSignOns);
    }

    [Fact]
    public void A_guard_that_is_asked_for_is_kept_or_there_is_no_roster()
    {
        var result = Solve($"{Forward},{BeforeA},'guard':'GUARD_RHYTHM'");

        Assert.Equal(Outcome.ProvenImpossible, result.Outcome);
        Assert.Contains("earlier sign-ons", result.OutcomeReason);
    }

    [Fact]
    public void Pins_that_leave_room_for_the_rhythm_keep_it()
    {
        var result = Solve($"{Forward},'pins':{{'sequences':[{{'dutyIds':['d','c']}}]}}");

        Assert.Equal((Guard.Rhythm, 2, 3), (result.Guard, result.Changes.Cells, result.Changes.Successions));
        Assert.DoesNotContain(result.Evaluation.Warnings, warning => warning.Code == "RHYTHM_NOT_KEPT");
    }

    [Theory]
    [InlineData("'guard':'GUARD_PATTERN'", "guard", "Only improve")]
    [InlineData("'maxChanges':2", "max_changes", "Only improve")]
    [InlineData("'improve':true,'maxChanges':-1", "max_changes", "give 0 to")]
    [InlineData("'improve':true,'guard':9", "guard", "GUARD_STRAIN")]
    [InlineData("'language':'de'", "language", "give en or ko")]
    public void A_guard_needs_a_roster_in_use(string fields, string field, string words) => AssertRefused(field, words, () => Checked(fields));

    [Fact]
    public void A_required_pattern_moves_the_rest_days()
    {
        var request = Request("'pins':{'pattern':{'stretches':['DS','DDDS']}}");

        Assert.Contains("DSDDDS", string.Concat(Enumerable.Repeat(Solve(request).Evaluation.Pattern, 2)));
    }

    [Theory]
    [InlineData("METHOD_AUTO")]
    [InlineData("METHOD_GENETIC")]
    [InlineData("METHOD_EXACT")]
    [InlineData("METHOD_PAPER_GA")]
    [InlineData("METHOD_PAPER_IP")]
    public void Every_method_says_when_counting_rules_out_a_legal_roster(string method)
    {
        var options = $"'method':'{method}','maxGenerations':5";

        var (illegal, none) = (Solve($"{ThreeNightsInFive},'options':{{{options}}}"), Solve($"{ThreeNightsInFive},'options':{{{options},'requireLegal':true}}"));

        Assert.Equal((Outcome.Solved, false, Outcome.ProvenImpossible), (illegal.Outcome, illegal.Evaluation.Legal, none.Outcome));
        Assert.All([illegal, none], result => Assert.Equal("TOO_MANY_NIGHTS", result.Reason.Code));
        Assert.StartsWith("3 of 5 duties have 2 h of night work or more", illegal.OutcomeReason);
    }

    [Fact]
    public void A_result_can_be_said_again_in_another_language()
    {
        var (english, korean) = (Solve($"{ThreeNightsInFive},'options':{{'seed':1}}"), Solve($"{ThreeNightsInFive},'options':{{'seed':1}},'language':'ko'"));
        var language = Language.Find("ko")!;

        Assert.Equal("사업 5개 중 3개의 야간시간이 2시간 이상이라 그중 둘은 반드시 이어지므로, C12 조건을 지킬 수 없습니다.", korean.OutcomeReason);
        Assert.Equal(korean.OutcomeReason, language.Say(english.Reason));
        Assert.Equal(korean.Evaluation.Violations.Select(violation => violation.Message), english.Evaluation.Violations.Select(violation => language.Say(violation)));
        Assert.Equal("kept", language.Say(new Warning { Code = "LONG_STRETCH", Message = "kept" }));
    }

    private static SolveResult Solve(string fields) => Solve(Json<SolveRequest>(fields));

    private static SolveResult Solve(SolveRequest request)
    {
        var solve = RequestMapper.ToSolve(request, Solver.Refusal);
        return ResultMapper.ToResult(solve, Solver.Solve(solve.Problem, solve.Options, null, default), default);
    }
}
