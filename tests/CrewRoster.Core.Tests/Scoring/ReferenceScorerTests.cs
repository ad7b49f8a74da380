using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Text.Json;
using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;
using CrewRoster.Core.Scoring;
using CrewRoster.Core.Tests.Support;

namespace CrewRoster.Core.Tests.Scoring;

/// <summary>Compares the evaluator with an independent scorer in Python.</summary>
public class ReferenceScorerTests
{
    [SkippableTheory]
    [InlineData("data/made", "*.csv")]
    [InlineData("data/real", "*.csv")]
    [InlineData("data/sheets", "*.plain.csv")]
    public async Task Every_list_scores_as_the_reference_does(string folder, string pattern)
    {
        var files = Directory.GetFiles(Repo.Shared(folder), pattern).Where(file => !file.Contains(".daytypes")).ToList();

        Assert.NotEmpty(files);
        foreach (var file in files)
        {
            await AssertSameScore(file);
        }
    }

    [SkippableTheory]
    [InlineData("a,21:00,6:30,0")]
    [InlineData("a,9:00,9:00,2")]
    [InlineData("a,3:00,24:00,0\nb,4:00,55:00,0")]
    [InlineData("a,23:00,7:00,0\nb,5:00,19:00,1\nc,12:00,23:00,0")]
    public async Task Cycles_shorter_than_a_run_score_as_the_reference_does(string rows)
    {
        var file = Path.GetTempFileName();
        try
        {
            await File.WriteAllTextAsync(file, $"id,sign_on,sign_off,rest_days\n{rows}\n");
            await AssertSameScore(file);
        }
        finally
        {
            File.Delete(file);
        }
    }

    private static async Task AssertSameScore(string file)
    {
        var expected = await Reference<Score>("score.py", file);

        var actual = Evaluator.Evaluate(Read(file), Profiles.Paper);

        Assert.Equal(expected.Violations, actual.Totals.ToDictionary(total => total.Rule.Id, total => total.Count));
        Assert.Equal((file, expected.Penalty, expected.CycleDays, expected.Strain),
            (file, actual.Penalty / 100m, actual.Cycle.Crews, actual.Strain));
        var rhythm = await Reference<JsonElement>("rhythm.py", file);
        Assert.Equal((file, rhythm.GetProperty("pattern").GetString(), rhythm.Deserialize<Rhythm>(JsonSerializerOptions.Web)),
            (file, actual.Cycle.Pattern(), actual.Rhythm));
    }

    private static async Task<T> Reference<T>(string script, string file)
    {
        using var python = StartPython(Repo.Shared(script), file);
        using var json = await JsonDocument.ParseAsync(python.StandardOutput.BaseStream).WaitAsync(TimeSpan.FromSeconds(60));
        return json.Deserialize<T>(JsonSerializerOptions.Web)!;
    }

    private static Process StartPython(params string[] arguments)
    {
        try
        {
            return Process.Start(new ProcessStartInfo("python3", arguments) { RedirectStandardOutput = true })!;
        }
        catch (Win32Exception)
        {
            throw new SkipException("Needs python3.");
        }
    }

    private static Link[] Read(string file)
    {
        var rows = File.ReadLines(file).Select(line => line.Split(',')).ToList();
        return [.. rows.Skip(1).Select(row => Read(rows[0].Zip(row).Where(cell => cell.Second.Length > 0).ToDictionary()))];
    }

    private static Link Read(Dictionary<string, string> row)
    {
        int? Time(string column) => row.TryGetValue(column, out var text) ? MadeUp.Minutes(text) : null;
        int? Days(string column) => row.TryGetValue(column, out var text) ? int.Parse(text, CultureInfo.InvariantCulture) : null;
        return new(DutyDefaults.Complete(row["id"], MadeUp.Minutes(row["sign_on"]), MadeUp.Minutes(row["sign_off"]),
            Time("work"), Time("night"), Time("paid"), Days("days")), Days("rest_days") ?? 0);
    }

    private sealed record Score(decimal Penalty, int CycleDays, Dictionary<string, long> Violations, Strain Strain);
}
