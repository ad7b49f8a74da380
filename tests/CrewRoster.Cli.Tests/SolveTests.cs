using CrewRoster.V1;

namespace CrewRoster.Cli.Tests;

public sealed class SolveTests : CommandTests
{
    [Fact]
    public async Task The_sample_is_solved_to_a_legal_proven_optimum_and_shown_beside_its_own_order()
    {
        var text = (await RunAsync("solve", Depot, "--time", "1m", "--seed", "7")).Expect(0).Out;

        Assert.Matches(@"Day +Duty +Class +On +Off +Paid +Rest +Violations\n +1 ", text);
        Assert.Matches(@"Penalty +1200\.15, against 2796\.27 for the file's own order", text);
        Assert.Matches(@"Bound +1200\.15, gap 0%: proven optimal", text);
        Assert.Matches("Legal +yes", text);
        Assert.Contains("auto, seed 7, 1 thread", text);
    }

    [Fact]
    public async Task The_reported_seed_repeats_the_run()
    {
        string[] solve = ["solve", Depot, "--method", "paper-ga", "--generations", "5", "--population", "10", "--json"];
        var first = (await RunAsync(solve)).Json<SolveResult>();
        var again = (await RunAsync([.. solve, "--seed", $"{first.Seed}"])).Json<SolveResult>();

        Assert.Equal(StopReason.GenerationLimit, first.StopReason);
        Assert.Equal(first.Roster, again.Roster);
    }

    [Fact]
    public async Task Flags_override_a_requests_options_and_leave_the_rest_of_it()
    {
        var run = await RunAsync("solve", Sample("request.json"), "--method", "paper-ga", "--seed", "0", "--target", "1e9", "--json");

        var result = run.Expect(0).Json<SolveResult>();
        Assert.Equal((Method.PaperGa, 0UL), (result.Method, result.Seed));
        Assert.Contains(result.Evaluation.RuleTotals, total => total.RuleId == "handover");
    }

    [Fact]
    public async Task Pins_and_crews_reach_the_solver()
    {
        string[] pins = ["--keep", "118,101,113", "--forbid", "113,102", "--fix-rest", "113=3", "--crews", "35"];
        var roster = (await RunAsync(["solve", Depot, .. Briefly, .. pins, "--json"])).Json<SolveResult>().Roster;

        var twiceRound = string.Join(' ', Ids(roster).Concat(Ids(roster)));
        Assert.Contains("118 101 113", twiceRound);
        Assert.DoesNotContain("113 102", twiceRound);
        Assert.Equal(3, roster.Entries.Single(entry => entry.DutyId == "113").RestDays);
        Assert.Equal(35, roster.CycleDays);
    }

    [Theory]
    [InlineData("start.json")]
    [InlineData("start.csv")]
    public async Task A_saved_result_or_sheet_is_a_start_that_a_weak_search_cannot_worsen(string name)
    {
        var good = await RunAsync(["solve", Depot, .. Briefly, "--json", "--out", PathOf("start.csv")]);
        Write("start.json", good.Out);

        var weak = await RunAsync("solve", Depot, "--start", PathOf(name), "--method", "paper-ga", "--generations", "1", "--json");

        Assert.True(weak.Json<SolveResult>().Evaluation.Penalty <= good.Json<SolveResult>().Evaluation.Penalty);
    }

    [Fact]
    public async Task A_start_roster_may_be_saved_as_UTF_16()
    {
        var duties = Write("three.csv", "id,sign_on,sign_off\nA,08:00,16:00\nB,08:00,16:00\nC,08:00,16:00\n");
        const string Json = """{"entries": [{"dutyId": "A"}, {"dutyId": "C"}, {"dutyId": "B"}]}""";
        await File.WriteAllTextAsync(PathOf("start.json"), Json, System.Text.Encoding.Unicode);

        var run = await RunAsync("solve", duties, "--start", PathOf("start.json"), "--json");

        Assert.Equal(["A", "C", "B"], run.Expect(0).Json<SolveResult>().Roster.Entries.Select(entry => entry.DutyId));
    }

    [Fact]
    public async Task A_start_sheet_may_share_the_files_own_headers_or_not()
    {
        var duties = Write("duties.csv", "Tour,Von,Bis\nA,08:00,16:00\nB,09:00,17:00\n");
        var plain = Write("plain.csv", "id,sign_on,sign_off\nB,09:00,17:00\nA,08:00,16:00\n");
        string[] solve = ["solve", duties, .. Briefly, "--column", "Tour=id", "--column", "Von=sign_on", "--column", "Bis=sign_off"];

        (await RunAsync([.. solve, "--start", duties])).Expect(0);
        (await RunAsync([.. solve, "--start", plain])).Expect(0);
    }

    [Fact]
    public async Task A_roster_that_breaks_a_hard_rule_is_printed_and_exits_1()
    {
        var text = (await RunAsync("solve", Write("nights.csv", TwoNights))).Expect(1).Out;

        Assert.Contains("HARD: ", text);
        Assert.Contains("no: it breaks C12 (2 times)", text);
    }

    [Fact]
    public async Task No_roster_exits_1_with_the_reason_and_writes_nothing()
    {
        var run = await RunAsync("solve", Write("nights.csv", TwoNights), "--require-legal", "--json", "--out", PathOf("out.csv"));

        var result = run.Expect(1).Json<SolveResult>();
        Assert.Equal(Outcome.ProvenImpossible, result.Outcome);
        Assert.Contains($"Proven impossible: {result.OutcomeReason}", run.Error);
        Assert.False(File.Exists(PathOf("out.csv")));
    }

    [Fact]
    public async Task Improve_shows_before_and_after_by_rule_and_by_strain()
    {
        var text = (await RunAsync(["improve", Depot, .. Briefly])).Expect(0).Out;

        Assert.Matches(@"Rule +Times +Before +Times +After +Change +Of gain +Checks\nC1 +4 +1263\.40", text);
        Assert.Matches(@"Strain +Before +After\nLongest stretch without a rest day +4 days +[1-4] day", text);
        Assert.Matches(@"Rhythm +Before +After\nStretches of five days or more +0 +0 +same", text);
        Assert.Matches(@"Guard +rhythm: .*\nFigures +none worse, .*\nChanged +[0-9]+ of 33 cells", text);
        Assert.Matches(@"against 2796\.27 for the roster in use \([0-9.]+% lower\)", text);
    }

    [SkippableTheory]
    [InlineData("ansim", 14953.32)]
    [InlineData("gyeongsan", 12271.35)]
    [InlineData("sinjeong-branch", 6602.82)]
    [InlineData("sinjeong-main", 13016.24)]
    public async Task A_real_depot_scores_as_known_and_is_solved_to_less(string depot, double inUse)
    {
        var file = Repo.Shared($"data/real/{depot}.csv");

        var scored = (await RunAsync("evaluate", file, "--json")).Json<EvaluateResponse>();
        var solved = (await RunAsync(["solve", file, .. Briefly, "--json"])).Expect(0).Json<SolveResult>();

        Assert.Equal(inUse, scored.Evaluation.Penalty);
        Assert.True(solved.Evaluation.Penalty < inUse);
        Assert.Equal(Ids(scored.Roster).Order(), Ids(solved.Roster).Order());
    }
}
