using CrewRoster.V1;

namespace CrewRoster.Cli.Tests;

public sealed class OutputFileTests : CommandTests
{
    [Theory]
    [InlineData("roster.csv", "en")]
    [InlineData("ROSTER.XLSX", "ko")]
    public async Task A_written_sheet_reads_back_to_the_same_roster_and_penalty(string name, string language)
    {
        var run = await RunAsync(
            ["solve", Depot, .. Briefly, "--move-rest-days", "--json", "--out", PathOf(name), "--language", language]);
        var solved = run.Expect(0).Json<SolveResult>();

        var read = (await RunAsync("evaluate", PathOf(name), "--json")).Json<EvaluateResponse>();

        Assert.Equal(solved.Roster, read.Roster);
        Assert.Equal(solved.Evaluation.Penalty, read.Evaluation.Penalty);
    }

    [Fact]
    public async Task One_run_writes_a_page_and_a_calendar()
    {
        (await RunAsync(["evaluate", Depot, "--out", PathOf("a.html"), "--out", PathOf("a.ics"), .. Calendar()])).Expect(0);

        Assert.Contains("<html", await File.ReadAllTextAsync(PathOf("a.html")));
        Assert.Contains("20270101T172000", await File.ReadAllTextAsync(PathOf("a.ics")));
    }

    [Theory]
    [InlineData("roster.pdf", "extension")]
    [InlineData("missing/roster.csv", "no folder")]
    [InlineData("folder.csv", "is a folder")]
    [InlineData("folder.csv/../input.csv", "is an input")]
    [InlineData("crew.ics", "--from, --to, --cycle-day, --time-zone")]
    public async Task A_bad_out_is_refused_before_solving(string name, string mention)
    {
        var input = Write("input.csv", await File.ReadAllTextAsync(Depot));
        Directory.CreateDirectory(PathOf("folder.csv"));

        (await RunAsync(["solve", input, .. Endlessly, "--out", PathOf(name)])).ExpectRefusal(mention);
    }

    [SkippableFact]
    public async Task An_input_is_known_through_a_link_to_its_folder()
    {
        Skip.If(OperatingSystem.IsWindows(), "Making links needs a privilege on Windows.");
        var input = Write("input.csv", TwoNights);
        Directory.CreateSymbolicLink(PathOf("link"), Folder);

        (await RunAsync("evaluate", input, "--out", PathOf("link/input.csv"))).ExpectRefusal("is an input");
    }

    [Theory]
    [InlineData("3", "Asia/Soul", "--time-zone")]
    [InlineData("34", "Asia/Seoul", "Give 1 to 33")]
    public async Task A_bad_calendar_is_refused_before_solving(string cycleDay, string zone, string mention) =>
        (await RunAsync(["solve", Depot, .. Endlessly, "--out", PathOf("a.ics"), .. Calendar(cycleDay, zone)])).ExpectRefusal(mention);

    [Fact]
    public async Task A_write_that_fails_after_solving_still_prints_the_result_and_writes_the_other_files()
    {
        var doomed = Directory.CreateDirectory(PathOf("doomed"));
        using var run = new CommandRun(
            ["solve", Depot, .. Endlessly, "--json", "--out", PathOf("doomed/a.csv"), "--out", PathOf("b.csv")]);
        await run.UntilShownAsync("generation");
        doomed.Delete();

        var finished = (await run.InterruptAsync()).Expect(2);

        Assert.Equal(18, finished.Json<SolveResult>().Roster.Entries.Count);
        Assert.Contains("a.csv", finished.Error);
        Assert.True(File.Exists(PathOf("b.csv")));
    }

    private static string[] Calendar(string cycleDay = "3", string zone = "Asia/Seoul") =>
        ["--from", "2027-01-01", "--to", "2027-01-31", "--cycle-day", cycleDay, "--time-zone", zone];
}
