using CrewRoster.V1;

namespace CrewRoster.Cli.Tests;

public sealed class GroupTests : CommandTests
{
    private static string Grouped => Sample("groups.csv");

    [Fact]
    public async Task A_split_reads_back_from_its_sheet_and_from_its_json()
    {
        var run = await RunAsync(["solve", Grouped, "--groups", "A=20,B,C", "--pay-spread", "2.5%", "--json", "--out", PathOf("split.csv"), .. Briefly]);

        var result = run.Expect(0).Json<SolveResult>();
        Assert.Equal([0.025, 0.1], result.Evaluation.Spreads.Where(spread => spread.HasLimit).Select(spread => spread.Limit));
        string[][] readings = [[PathOf("split.csv")], [Grouped, "--start", Write("split.json", run.Out)]];
        foreach (var reading in readings)
        {
            var scored = (await RunAsync(["evaluate", .. reading, "--json"])).Json<EvaluateResponse>();
            Assert.Equal(result.Groups.Select(group => (group.Name, group.Roster)), scored.Groups.Select(group => (group.Name, group.Roster)));
        }
    }

    [Fact]
    public async Task A_spread_that_is_missed_is_named_and_fails_the_command()
    {
        var run = await RunAsync(["solve", Depot, "--groups", "3", "--night-spread", "0%", .. Briefly]);

        Assert.Matches("only the nearest split that was found: the spread of night work is [0-9.]+%", run.Expect(1).Out);
    }

    [Fact]
    public async Task A_curve_has_a_row_and_a_roster_for_each_number_of_crews()
    {
        var run = await RunAsync(["curve", Depot, "--crews", "22..24", "--out", PathOf("curve.html"), .. Briefly]);

        Assert.Matches(@"\n +22 +61:48 +impossible\n +23 +59:07 +yes +[0-9.]+ +23 days", run.Expect(0).Out);
        Assert.Contains("The fewest crews with a legal roster: 23. Fewer is proven impossible.", run.Out);
        var page = await File.ReadAllTextAsync(PathOf("curve.html"));
        Assert.Matches("(?s)href=\"#crews-23\".*href=\"#crews-24\".*id=\"crews-23\".*id=\"crews-24\"", page);
        Assert.DoesNotContain("crews-22", page);
    }

    [Theory]
    [InlineData("solve", "--groups", "A=x,B", "such as A=12,B=14")]
    [InlineData("solve", "--pay-spread", "1%", "only with --groups")]
    [InlineData("improve", "--night-spread", "1%", "only with --trade")]
    [InlineData("solve", "--crews", "58..60", "'crewroster curve'")]
    [InlineData("curve", "--crews", "60..58", "the fewest and the most")]
    [InlineData("curve", "--crews", "58..60", "The duties stand in 3 groups")]
    public async Task A_flag_that_cannot_be_honoured_is_refused(string command, string flag, string value, string words) =>
        (await RunAsync(command, Grouped, flag, value)).ExpectRefusal(words);
}
