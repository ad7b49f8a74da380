using CrewRoster.Cli.Tests.Support;
using CrewRoster.V1;

namespace CrewRoster.Cli.Tests;

public class WeekCommandTests : CommandTests
{
    [Fact]
    public async Task The_sample_is_improved_to_a_proven_optimum_and_reads_back()
    {
        var result = (await RunAsync("improve", Sample("weeks.csv"), "--time", "5m", "--json", "--out", PathOf("a.csv"))).Expect(0).Json<SolveResult>();

        Assert.Equal((1040, true, 6), (result.Before.Penalty, result.ProvenOptimal, result.Roster.Weeks));
        Assert.InRange(result.Evaluation.Penalty, 0, 1000);
        var again = (await RunAsync("evaluate", PathOf("a.csv"), "--json")).Expect(0).Json<EvaluateResponse>().Evaluation;
        Assert.Equal((result.Evaluation.Penalty, result.Evaluation.WeekFigures), (again.Penalty, again.WeekFigures));
    }

    [Theory]
    [InlineData("improve")]
    [InlineData("solve")]
    public async Task Pinned_days_keep_their_duty_or_their_rest(string command)
    {
        var result = (await RunAsync([command, Sample("weeks.csv"), "--fix-day", "1:Thu", "--fix-day", "main:5:saturday", "--json", .. Briefly])).Expect(0).Json<SolveResult>();

        Assert.Equal(("", "W3"), (result.Evaluation.Days[3].DutyId, result.Evaluation.Days[33].DutyId));
        Assert.InRange(result.Evaluation.Penalty, 0, 1000);
    }

    [Fact]
    public async Task A_list_by_weekday_gets_the_weeks_asked_for_or_the_fewest_or_a_reason()
    {
        string[] solve = ["solve", Sample("weekday-duties.csv"), "--json", .. Briefly];

        Assert.Equal(8, (await RunAsync([.. solve, "--weeks", "8"])).Expect(0).Json<SolveResult>().Roster.Weeks);
        Assert.Equal(6, (await RunAsync(solve)).Expect(0).Json<SolveResult>().Roster.Weeks);
        Assert.StartsWith("Monday has 6 duties, and 5 weeks hold 5.", (await RunAsync([.. solve, "--weeks", "5"])).Json<SolveResult>().OutcomeReason);
        (await RunAsync([.. solve, "--weeks", "some"])).ExpectRefusal("--weeks", "fewest");
    }

    [Fact]
    public async Task A_rotating_workforce_instance_is_solved_or_proven_impossible()
    {
        var solved = (await RunAsync("solve", Sample("rotating.txt"), "--time", "5m", "--json")).Expect(0).Json<SolveResult>();
        var crowded = (await RunAsync("solve", Sample("rotating.txt"), "--time", "5m", "--json", "--weeks", "18")).Json<SolveResult>();

        Assert.Equal((24, true, 10), (solved.Roster.Weeks, solved.Evaluation.Legal, solved.Evaluation.RuleTotals.Count));
        Assert.Equal(Outcome.ProvenImpossible, crowded.Outcome);
    }

    [Theory]
    [InlineData("\n7\n", "\n14\n", "row 2", "Give 7.")]
    [InlineData("4 4 4 4 4 4 3", "4 4 4", "row 13", "the demand for shift 3")]
    [InlineData("A 840 480 2 5", "A 840 480 5 2", "row 17", "Give 5 to 60.")]
    [InlineData("A 840", "D 840", "row 17", "This name is taken.")]
    [InlineData("N D\n", "N X\n", "row 30", "No shift has this name.")]
    [InlineData("3 0\n", "4 0\n", "a.txt", "ends before a forbidden sequence")]
    [InlineData("3 0\n", "2 0\n", "row 32", "after the last forbidden sequence")]
    public async Task A_faulty_instance_is_refused_at_its_line(string right, string wrong, string place, string words)
    {
        var text = (await File.ReadAllTextAsync(Sample("rotating.txt"))).ReplaceLineEndings("\n");

        (await RunAsync("solve", Write("a.txt", text.Replace(right, wrong)))).ExpectRefusal(place, words);
    }
}
