using System.CommandLine;
using CrewRoster.Cli.Commands;
using CrewRoster.Cli.Flags;

namespace CrewRoster.Cli.Tests;

public sealed class UsageTests : CommandTests
{
    [Theory]
    [InlineData("", "Usage: crewroster COMMAND")]
    [InlineData("jobs", "Usage: crewroster jobs COMMAND")]
    [InlineData("slove depot.csv", "'slove' is not a command")]
    [InlineData("solve", "FILE is missing")]
    [InlineData("solve --time-limit 5s depot.csv", "no option --time-limit. Did you mean --time or --time-zone?")]
    [InlineData("solve depot.csv --seed", "--seed needs a value")]
    [InlineData("solve depot.csv --seed 1 --seed 2", "--seed is given more than once")]
    [InlineData("solve depot.csv other.csv", "other.csv")]
    [InlineData("solve @missing.csv", "@missing.csv")]
    [InlineData("solve depot.csv --server ftp://127.0.0.1", "--server 'ftp://127.0.0.1' is not valid")]
    [InlineData("jobs list", "CREWROSTER_SERVER")]
    [InlineData("profile papr", "practical")]
    public async Task A_usage_error_exits_2_and_says_what_to_try(string line, string mention) =>
        (await RunAsync(line.Split(' ', StringSplitOptions.RemoveEmptyEntries))).ExpectRefusal(mention);

    [Fact]
    public async Task Faults_in_the_file_and_in_every_flag_are_listed_together()
    {
        var sheet = Write("bad.csv", "id,sign_on,sign_off\n1,7:61,15:00\n2,08:00,late\n");
        string[] flags = ["--method", "fast", "--time", "soon", "--seed", "-1", "--keep", "1", "--fix-rest", "1", "--population", "5"];

        (await RunAsync(["solve", sheet, .. flags, "--language", "fr"])).ExpectRefusal(
            "7:61", "late", "--method 'fast'", "--time 'soon'", "--seed '-1'",
            "--keep '1'", "--fix-rest '1'", "--population", "--language 'fr'");
    }

    [Fact]
    public async Task The_servers_refusals_name_the_flag_or_the_duty()
    {
        var request = Write("bad.json", """{"duties": [{"id": "early", "signOnMinute": -5, "signOffMinute": 600}]}""");

        (await RunAsync("solve", request, "--time", "2h", "--threads", "0")).ExpectRefusal("(duty early)", "(--time)", "(--threads)");
    }

    [Fact]
    public async Task Faults_that_the_server_has_no_room_to_list_are_counted()
    {
        var duties = Enumerable.Range(0, 500).Select(i => $$"""{"id": "{{i}}", "signOnMinute": 2000, "signOffMinute": 600}""");

        var run = await RunAsync("evaluate", Write("bad.json", $$"""{"duties": [{{string.Join(',', duties)}}]}"""));

        var listed = run.Expect(2).Error.Split('\n').Count(line => line.Contains("(duty ", StringComparison.Ordinal));
        Assert.Contains($"And {500 - listed} more", run.Error);
    }

    [Fact]
    public async Task Every_command_and_flag_is_in_the_help_and_the_manual_and_every_example_parses()
    {
        var manual = await File.ReadAllTextAsync(Repo.PathOf("docs/cli.md"));
        foreach (var command in Descendants(App.Root()).OfType<CliCommand>())
        {
            var words = HelpPage.PathOf(command).Split(' ')[1..];
            var help = (await RunAsync([.. words, "--help"])).Expect(0).Out;

            Assert.Contains(HelpPage.PathOf(command), manual);
            Assert.All(command.Options, option => Assert.Contains($"  {option.Name} ", help));
            Assert.All(command.Options, option => Assert.Contains($"`{option.Name}", manual));
            Assert.All(command.Examples, example =>
                Assert.Empty(UsageFaults.Of(App.Root().Parse($"{string.Join(' ', words)} {example}"))));
        }
    }

    [Fact]
    public async Task The_version_is_printed_alone() =>
        Assert.Matches(@"^\d+\.\d+\.\d+\n$", (await RunAsync("--version")).Expect(0).Out);

    [Theory]
    [InlineData("5s", 5.0)]
    [InlineData("5", 5.0)]
    [InlineData("0.5s", 0.5)]
    [InlineData("500ms", 0.5)]
    [InlineData("2m", 120.0)]
    [InlineData("1m30s", 90.0)]
    [InlineData("1h", 3600.0)]
    [InlineData("", null)]
    [InlineData("-1s", null)]
    [InlineData("1:30", null)]
    [InlineData("1m30", null)]
    [InlineData("99999999999999999999h", null)]
    public void Durations_are_read_or_refused(string text, double? seconds) =>
        Assert.Equal(seconds, DurationText.Parse(text)?.TotalSeconds);

    private static IEnumerable<Command> Descendants(Command command) => command.Subcommands.SelectMany(Descendants).Prepend(command);
}
