using System.Globalization;
using System.Text.Json;
using CrewRoster.Benchmark.Support;
using CrewRoster.Core.Model;
using CrewRoster.Messages.Mapping;
using CrewRoster.V1;

namespace CrewRoster.Benchmark.Weeks;

/// <summary>The real week rosters, against the reference scorer and the C++ annealer.</summary>
internal static class WeekTables
{
    private const int Seeds = 2;

    public static void PrintEvaluate(ReferenceData data)
    {
        Table.Head("roster", "groups", "penalty", "reference", "groups with the same count of each rule", "and the same twelve figures", "legal");
        foreach (var roster in RealWeeks.All)
        {
            // The reference's command line takes weeks from Monday.
            var read = (roster with { FromSunday = false }).Read(data);
            var reference = JsonDocument.Parse(Runs.Output("python3", ["-B", Path.Combine(data.Folder, "weekly.py"), .. roster.Files(data)])).RootElement;
            var groups = reference.EnumerateObject().Select(group => (Theirs: group.Value, Ours: Evaluate(RealWeeks.Only(read, group.Name)))).ToList();
            Table.Row(
                roster.Name, $"{groups.Count}", $"{Evaluate(read).Penalty}", $"{groups.Sum(group => group.Theirs.GetProperty("penalty").GetInt32())}",
                $"{groups.Count(group => group.Ours.RuleTotals.All(total => total.Count == group.Theirs.GetProperty("violations").GetProperty(total.RuleId).GetInt32()))}",
                $"{groups.Count(group => HasFigures(group.Ours.WeekFigures, group.Theirs.GetProperty("figures")))}", $"{groups.Count(group => group.Ours.Legal)}");
        }
    }

    public static void PrintImprove(ReferenceData data)
    {
        var build = Directory.CreateTempSubdirectory("crewroster-baseline");
        var peer = Path.Combine(build.FullName, "anneal_weeks");
        Runs.Output("g++", ["-O3", "-march=native", "-std=c++20", "-o", peer, Path.Combine(data.Folder, "baseline", "anneal_weeks.cpp")]);
        Table.Head("roster", "in use", "baseline", "its s a group", "a tenth of its time, warm", "10 s a file, cold", "bound", "groups proven", "peak MB");
        foreach (var roster in RealWeeks.All)
        {
            var read = roster.Read(data);
            var groups = read.Duties.Select(duty => duty.Group).Distinct().Select(group => RealWeeks.Only(read, group)).ToList();
            var baseline = groups.Sum(group => Runs.OnSeeds(Seeds, seed => Anneal(peer, roster, group, seed)).Min());

            // The first request warms the process.
            var quick = WeekProcess.Run([
                WeekProcess.Request(read, 2, improve: true),
                .. groups.SelectMany(group => Runs.OnSeeds(Seeds, seed => WeekProcess.Request(group, roster.PeerSeconds / 10.0, improve: true, seed))),
            ]).Solves.Skip(1).Chunk(Seeds).Sum(solves => solves.Min(solve => solve.Result.Evaluation.Penalty));
            var (solves, peak) = WeekProcess.Run([WeekProcess.Request(read, 10, improve: true)]);
            var whole = solves[0].Result;
            var proven = whole.Groups.Count == 0 ? (whole.ProvenOptimal ? 1 : 0) : whole.Groups.Count(group => group.LowerBound == group.Evaluation.Penalty);
            Table.Row(
                roster.Name, $"{whole.Before.Penalty}", $"{baseline}", $"{roster.PeerSeconds}", $"{quick}", $"{whole.Evaluation.Penalty}", $"{whole.LowerBound}",
                $"{proven} of {groups.Count}", $"{peak}");
        }

        build.Delete(recursive: true);
    }

    private static Evaluation Evaluate(ImportSheetResponse read) => EvaluationMapper.Evaluate(new() { Duties = { read.Duties }, Depot = read.Depot }).Evaluation;

    private static bool HasFigures(WeekFigures ours, JsonElement theirs) => new Dictionary<string, double>
    {
        ["shortest_rest_h"] = ours.ShortestRestMinutes / 60.0,
        ["rests_under_12h"] = ours.RestsUnderTwelveHours,
        ["longest_stretch"] = ours.LongestStretchDays,
        ["most_days_week"] = ours.MostDaysInWeek,
        ["most_hours_week"] = ours.MostMinutesInWeek / 60.0,
        ["most_hours_7_days"] = ours.MostMinutesInSevenDays / 60.0,
        ["single_rest_days"] = ours.LoneRestDays,
        ["single_worked_days"] = ours.LoneWorkingDays,
        ["longest_night_run"] = ours.LongestNightRun,
        ["backward_rotations"] = ours.BackwardRotations,
        ["weekends_off"] = ours.WeekendsOff,
        ["breaks_of_three_days"] = ours.BreaksOfThreeDays,
    }.All(figure => Math.Abs(figure.Value - theirs.GetProperty(figure.Key).GetDouble()) < 0.006);

    private static int Anneal(string peer, RealWeeks roster, ImportSheetResponse group, int seed)
    {
        static string Row(CycleDay day) => day.Duty is { } duty
            ? $"{(duty.Untimed ? 2 : 1)} {duty.SignOn} {duty.SignOff} {duty.Night} {(day.Link.IsTiedTo(day.Next) ? 1 : 0)}\n"
            : "0 0 0 0 0\n";
        var cells = string.Concat(DutyMapper.Read(group.Duties, group.Depot, new()).All.LayOut().Select(Row));
        var output = Runs.Output(peer, [$"{roster.PeerSeconds}", $"{seed}", $"{roster.Step}", roster.FromSunday ? "1" : "0"], cells);
        return int.Parse(output.Split(' ', '\n')[1], CultureInfo.InvariantCulture);
    }
}
