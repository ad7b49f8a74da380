using CrewRoster.V1;

namespace CrewRoster.Cli.Tests;

public sealed class EvaluateTests : CommandTests
{
    [Fact]
    public async Task Each_day_shows_its_times_and_the_rest_that_follows_even_across_the_wrap()
    {
        var text = (await RunAsync("evaluate", Depot)).Expect(0).Out;

        Assert.Matches(@"\n +3 +114 +overnight +17:20 +08:05\+1 +12:26 +71:00", text);
        Assert.Matches(@"\n +4 +~\n +5 +S\n +6 +S\n", text);
        Assert.Matches(@"\n +32 +118 +day +05:24 +14:50 +9:30 +39:22", text);
        Assert.Matches(@"\nTotal +30 +2796\.27\n", text);
        Assert.Matches(@"Most paid in seven days +57:45\nShortest rest +14:27", text);
    }

    [Fact]
    public async Task Korean_leaves_no_English_in_the_terminal_or_in_the_messages_of_json()
    {
        var text = (await RunAsync("evaluate", Depot, "--language", "ko")).Expect(0).Out;
        var scored = (await RunAsync("evaluate", Depot, "--language", "ko", "--json")).Json<EvaluateResponse>();

        Assert.Matches(@"최단 휴양시간 +14:27", text);
        Assert.DoesNotMatch("[a-z]{2}", text);
        Assert.All(scored.Evaluation.Violations, violation => Assert.Contains(violation.Message, text));
    }

    [Fact]
    public async Task Json_keeps_a_false_legal_and_a_zero_penalty()
    {
        var nights = Write("nights.csv", TwoNights);
        var lenient = Write("lenient.json", """{"rules": [{"id": "r", "weight": 1, "minRest": {"minutes": 60}}]}""");

        Assert.Contains("\"legal\": false", (await RunAsync("evaluate", nights, "--json")).Expect(1).Out);
        Assert.Contains("\"penalty\": 0,", (await RunAsync("evaluate", nights, "--profile", lenient, "--json")).Expect(0).Out);
    }

    [Fact]
    public async Task A_request_is_scored_in_its_duties_order_under_its_own_profile()
    {
        var scored = (await RunAsync("evaluate", Sample("request.json"), "--json")).Json<EvaluateResponse>();

        Assert.Equal(["201", "202", "203", "204", "205", "206", "207"], Ids(scored.Roster));
        Assert.Equal(30, scored.Evaluation.RuleTotals.Single(total => total.RuleId == "handover").Penalty);
    }

    [Fact]
    public async Task Day_types_shorten_the_shortest_rest()
    {
        var run = await RunAsync("evaluate", Depot, "--day-types", Sample("day-types.csv"), "--json");

        Assert.Equal(867, run.Json<EvaluateResponse>().Evaluation.Strain.ShortestRestMinutes);
    }

    [Fact]
    public async Task Encoding_and_column_flags_reach_the_reader()
    {
        await File.WriteAllBytesAsync(PathOf("latin.csv"), System.Text.Encoding.Latin1.GetBytes("Tour,Von,Bis\nFrüh,06:00,14:00\n"));
        string[] columns = ["--column", "Tour=id", "--column", "Von=sign_on", "--column", "Bis=sign_off"];

        var run = await RunAsync(["evaluate", PathOf("latin.csv"), "--encoding", "windows-1252", .. columns, "--json"]);

        Assert.Equal(["Früh"], Ids(run.Json<EvaluateResponse>().Roster));
    }

    [Fact]
    public async Task Korean_ids_keep_the_columns_in_line()
    {
        var text = (await RunAsync("evaluate", Sample("roster-days.csv"))).Expect(0).Out;

        Assert.Contains("\n  1  1     day          06:20", text);
        Assert.Contains("\n  2  대01  day-standby  09:00", text);
    }

    [Fact]
    public async Task A_result_past_grpcs_default_of_4_MB_arrives()
    {
        var duties = Enumerable.Range(0, 2000).Select(i => $$"""{"id": "{{i}}", "signOnMinute": 480, "signOffMinute": 1000}""");
        var rules = Enumerable.Range(0, 25).Select(i => $$$"""{"id": "rule-{{{i}}}", "weight": 1, "minRest": {"minutes": 1200}}""");
        var request = $$$"""{"duties": [{{{string.Join(',', duties)}}}], "profile": {"rules": [{{{string.Join(',', rules)}}}]}}""";

        var text = (await RunAsync("evaluate", Write("large.json", request))).Expect(0).Out;

        Assert.Matches(@"\nTotal +50000 +50000\.00\n", text);
    }
}
