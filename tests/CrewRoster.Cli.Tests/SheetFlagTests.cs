using CrewRoster.V1;

namespace CrewRoster.Cli.Tests;

/// <summary>The flags that name further files, or say what a sheet leaves out.</summary>
public sealed class SheetFlagTests : CommandTests
{
    private const string Header = "id,sign_on,sign_off";

    [Theory]
    [InlineData("days/order-only.part1.csv --start days/order-only.part2.csv", "days/order-only.plain.csv")]
    [InlineData("days/standby-no-times.csv --standby 9:00-18:00", "days/standby-no-times.plain.csv")]
    [InlineData("weeks/days-run.csv --start weeks/days-run.grid.csv", "weeks/days-run.plain.csv --week-starts sun")]
    [InlineData("weeks/fortnight.csv", "weeks/fortnight.plain.csv --week-starts sun --step 2")]
    public async Task A_form_with_its_flags_scores_as_its_plain_file(string form, string plain)
    {
        var (read, expected) = (await EvaluateAsync(form), await EvaluateAsync(plain));

        Assert.Equal(expected.Roster, read.Roster);
        Assert.Equal((expected.Evaluation.Penalty, expected.Evaluation.Crews), (read.Evaluation.Penalty, read.Evaluation.Crews));
    }

    [Fact]
    public async Task A_list_with_no_rest_days_is_solved_with_those_of_its_order()
    {
        var run = await RunAsync("solve", Form("days/order-only.part1.csv"), "--start", Form("days/order-only.part2.csv"), "--json");

        Assert.Equal(13, run.Json<SolveResult>().Evaluation.Crews);
    }

    [Theory]
    [InlineData("weekday", 14 * 60)]
    [InlineData("holiday", 15 * 60)]
    public async Task Each_day_types_file_counts_and_saturday_may_be_overruled(string saturday, int shortestRest)
    {
        var roster = Write("roster.csv", $"{Header}\n1,8:00,16:00\n2,8:00,16:00\nS\n");
        var (late, early) = (Write("a.csv", $"{Header}\n1,9:00,17:00\n"), Write("b.csv", $"휴일\n{Header}\n2,7:00,15:00\n"));

        var scored = await EvaluateAsync($"{roster} --day-types saturday={late} --day-types {early} --saturday {saturday}");

        Assert.Equal(shortestRest, scored.Evaluation.Strain.ShortestRestMinutes);
    }

    [Fact]
    public async Task A_tie_makes_a_short_rest_legal_and_an_allowance_shortens_it()
    {
        var trains = Write("trains.csv", "week,weekday,id,departure,arrival\n1,Mon,1,13:00,20:00\n1,Tue,2,4:00,10:00\n");
        var ties = Write("ties.csv", "first,second\n1,2\n");

        Assert.False((await EvaluateAsync(trains)).Evaluation.Legal);
        Assert.True((await EvaluateAsync($"{trains} --ties {ties}")).Evaluation.Legal);
        Assert.False((await EvaluateAsync($"{trains} --ties {ties} --sign-on-allowance 45 --sign-off-allowance 30")).Evaluation.Legal);
    }

    [Theory]
    [InlineData("--saturday", "sunday", "holiday or weekday")]
    [InlineData("--week-starts", "tue", "mon or sun")]
    [InlineData("--standby", "8:30", "8:30-17:30")]
    [InlineData("--sign-on-allowance", "999", "0 to 240")]
    public async Task A_bad_value_is_refused_with_advice(string flag, string value, string advice) =>
        Assert.Contains(advice, (await RunAsync("evaluate", Depot, flag, value)).Expect(2).Error);

    private static string Form(string word) => Repo.PathOf($"tests/forms/{word}") is var path && File.Exists(path) ? path : word;

    private static async Task<EvaluateResponse> EvaluateAsync(string line) =>
        (await RunAsync(["evaluate", .. line.Split(' ').Select(Form), "--json"])).Json<EvaluateResponse>();
}
