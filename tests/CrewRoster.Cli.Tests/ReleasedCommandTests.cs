using System.Text.Json;
using System.Text.Json.Nodes;

namespace CrewRoster.Cli.Tests;

/// <summary>The released version's command lines still give its exit codes and JSON, and the files that it wrote still open.</summary>
public sealed class ReleasedCommandTests
{
    private static readonly Dictionary<string, JsonNode> Commands = Released.Json("commands.json").AsArray()
        .ToDictionary(command => string.Join(' ', command!["args"]!.AsArray().GetValues<string>()), command => command!);

    // A changed search may find another roster for a seed, but these do not depend on which.
    private static readonly string[] SettledByTheRequest = ["seed", "method", "threads", "outcome", "before"];

    public static TheoryData<string> Searches => [.. Commands.Keys.Where(IsSearch)];

    public static TheoryData<string> Others => [.. Commands.Keys.Where(line => !IsSearch(line))];

    public static TheoryData<string, string?, double, int> Files()
    {
        var files = new TheoryData<string, string?, double, int>();
        foreach (var file in Released.Json("files.json").AsArray())
        {
            files.Add((string)file!["roster"]!, (string?)file["profile"], (double)file["penalty"]!, (int)file["crews"]!);
        }

        return files;
    }

    [Theory]
    [MemberData(nameof(Others))]
    public async Task A_command_that_does_not_search_gives_the_same_answer(string line) =>
        Released.AssertKept(Commands[line]["output"], await RunAsync(line, (int)Commands[line]["exitCode"]!));

    [Theory]
    [MemberData(nameof(Searches))]
    public async Task A_search_solves_the_same_problem_and_answers_in_the_same_form(string line)
    {
        var released = Commands[line]["output"]!;

        var today = (await RunAsync(line, (int)Commands[line]["exitCode"]!))!;

        Released.AssertShapeKept(released, today);
        Assert.All(SettledByTheRequest, field => Released.AssertKept(released[field], today[field], field));
        Assert.Equal(Each(released["roster"]!["entries"], "dutyId").Order(), Each(today["roster"]!["entries"], "dutyId").Order());
        Assert.Equal(Each(released["evaluation"]!["ruleTotals"], "ruleId"), Each(today["evaluation"]!["ruleTotals"], "ruleId"));
        Assert.All(["crews", "legal"], field => Released.AssertKept(released["evaluation"]![field], today["evaluation"]![field], field));
        if ((bool)released["provenOptimal"]!)
        {
            Assert.All(["provenOptimal", "lowerBound", "gap"], field => Released.AssertKept(released[field], today[field], field));
            Released.AssertKept(released["evaluation"]!["penalty"], today["evaluation"]!["penalty"], "penalty");
        }
    }

    [Theory]
    [MemberData(nameof(Files))]
    public async Task An_exported_roster_scores_the_same_under_a_saved_profile(string roster, string? profile, double penalty, int crews)
    {
        var line = profile is null ? $"evaluate {roster} --json" : $"evaluate {roster} --profile {profile} --json";

        var scored = (await RunAsync(line, 0))!["evaluation"]!;

        Assert.Equal((penalty, crews, true), ((double)scored["penalty"]!, (int)scored["crews"]!, (bool)scored["legal"]!));
    }

    private static bool IsSearch(string line) => line.Split(' ')[0] is "solve" or "improve";

    private static IEnumerable<string> Each(JsonNode? items, string field) => items!.AsArray().Select(item => (string)item![field]!);

    /// <summary>Runs a line as if from the released files' folder, and gives its JSON, if any.</summary>
    private static async Task<JsonNode?> RunAsync(string line, int exitCode)
    {
        var folder = Released.PathOf("") + Path.DirectorySeparatorChar;

        // The release's improve had only this guard, and let the rhythm slide.
        line += line.StartsWith("improve ", StringComparison.Ordinal) ? " --guard strain" : "";
        var args = line.Split(' ').Select(word => File.Exists(folder + word) ? folder + word : word);
        var output = (await CommandRun.RunAsync([.. args])).Expect(exitCode).Out;
        return output.Length == 0 ? null : JsonNode.Parse(
            JsonNode.Parse(output)!.ToJsonString().Replace(JsonEncodedText.Encode(folder).Value, "", StringComparison.Ordinal));
    }
}
