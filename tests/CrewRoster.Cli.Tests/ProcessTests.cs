using System.Text.RegularExpressions;
using CrewRoster.V1;

namespace CrewRoster.Cli.Tests;

public sealed partial class ProcessTests : CommandTests
{
    private const string AwkwardDuties = """
        {"duties": [{"id": "[red]a[/]", "signOnMinute": 480, "signOffMinute": 1000},
                    {"id": "대기[", "signOnMinute": 800, "signOffMinute": 1400}]}
        """;

    [Fact]
    public async Task Piped_output_is_plain_UTF8_and_never_wrapped()
    {
        var file = Write("awkward.json", AwkwardDuties);
        var scored = (await RunAsync("evaluate", file, "--json")).Json<EvaluateResponse>();

        var run = await CommandProcess.RunAsync(
            Folder, ["evaluate", file], new() { ["COLUMNS"] = "20", ["LC_ALL"] = "en_US.ISO-8859-1" });

        Assert.DoesNotContain('\u001b', run.Expect(1).Out);
        Assert.Empty(run.Error);
        Assert.NotEmpty(scored.Evaluation.Violations);
        Assert.All(scored.Evaluation.Violations, violation => Assert.Contains(violation.Message, run.Out));
    }

    [Fact]
    public async Task The_local_server_is_silent_leaves_no_file_and_ignores_settings_meant_for_others()
    {
        Write("appsettings.json", "{ not JSON");
        var stray = new Dictionary<string, string>
        {
            ["ASPNETCORE_URLS"] = "nonsense",
            ["ASPNETCORE_ENVIRONMENT"] = "Development",
            ["ASPNETCORE_HOSTINGSTARTUPASSEMBLIES"] = "Missing.Assembly",
            ["Kestrel__Endpoints__Http__Url"] = "nonsense",
            ["Access__ApiKeys__someone"] = "a-key-for-another-server",
            ["Jobs__Enabled"] = "true",
        };

        var run = await CommandProcess.RunAsync(Folder, ["solve", Depot, .. Briefly, "--json"], stray);

        Assert.True(run.Expect(0).Json<SolveResult>().Evaluation.Legal);
        Assert.Empty(run.Error);
        Assert.Equal([PathOf("appsettings.json")], Directory.GetFileSystemEntries(Folder));
    }

    [Fact]
    public async Task Bad_input_exits_2_and_escapes_in_it_are_spelled_out()
    {
        var run = await CommandProcess.RunAsync(Folder, ["solve", Depot, "--method", "\u001b]0;title\u0007"]);

        run.ExpectRefusal(@"\u001b]0;title\u0007");
        Assert.DoesNotContain('\u001b', run.Error);
    }

    [SkippableFact]
    public async Task Ctrl_C_on_a_terminal_prints_the_best_so_far_and_writes_it()
    {
        using var process = CommandProcess.OnTerminal(Folder, ["solve", Depot, .. Endlessly, "--out", "best.csv"]);
        await process.PressCtrlCOnSeeingAsync("diversity");

        var text = Escapes().Replace((await process.FinishAsync()).Expect(0).Out, "");

        var written = (await RunAsync("evaluate", PathOf("best.csv"), "--json")).Json<EvaluateResponse>();
        Assert.Contains("cancelled; this is the best so far", text);
        Assert.Contains($"Penalty  {written.Evaluation.Penalty:F2}, against 2796.27", text);
    }

    [SkippableFact]
    public async Task A_terminal_gets_colour_and_folded_lines_and_takes_no_id_for_markup()
    {
        using var process = CommandProcess.OnTerminal(Folder, "evaluate", Write("awkward.json", AwkwardDuties));

        var raw = (await process.FinishAsync()).Expect(1).Out;

        var text = Escapes().Replace(raw, "");
        Assert.Contains("\u001b[1m", raw);
        Assert.Contains("1  [red]a[/]  day          08:00", text);
        Assert.Contains("2  대기[      day-standby  13:20", text);
        Assert.All(text.Split("\r\n"), line => Assert.InRange(line.Length, 0, 100));
    }

    [SkippableFact]
    public async Task A_Korean_id_wider_than_its_column_is_folded_whole()
    {
        var id = new string('가', 19);
        var rule = $$$"""{"rules": [{"id": "{{{new string('나', 40)}}}", "weight": 1, "minRest": {"minutes": 1200}}]}""";
        var sheet = Write("wide.csv", $"id,sign_on,sign_off\n{id},08:00,16:00\n");
        using var process = CommandProcess.OnTerminal(Folder, "evaluate", sheet, "--profile", Write("wide.json", rule));

        var days = (await process.FinishAsync()).Expect(0).Out.Split("Rule")[0];

        Assert.Equal(40, days.Count(letter => letter == '나'));
    }

    [GeneratedRegex(@"\u001b(\[[0-9;?]*[A-Za-z]|[=>])")]
    private static partial Regex Escapes();
}
