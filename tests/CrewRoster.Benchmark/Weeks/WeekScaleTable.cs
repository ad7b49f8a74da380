using CrewRoster.Benchmark.Support;
using CrewRoster.V1;

namespace CrewRoster.Benchmark.Weeks;

/// <summary>The largest real roster and the largest Rotating Workforce instance, and ten times each.</summary>
internal static class WeekScaleTable
{
    public static void Print(ReferenceData data)
    {
        var roster = RealWeeks.All.Select(weeks => weeks.Read(data)).MaxBy(read => read.Duties.Max(duty => duty.Week))!;
        var instance = File.ReadLines(RotatingInstance.FileIn(data)).Select(RotatingInstance.Parse).MaxBy(instance => instance.Employees)!;
        Table.Head("problem", "weeks", "duties", "in use", "penalty", "seconds", "peak MB");
        foreach (var scale in (int[])[1, 10])
        {
            Row("improve", WeekProcess.Request(Repeated(roster, scale), 2 * scale, improve: true));
            Row("solve", WeekProcess.Request(Repeated(roster, scale), 2 * scale));
            Row(instance.Name, instance.Times(scale).Request());
        }
    }

    private static void Row(string name, SolveRequest request)
    {
        var (solves, peak) = WeekProcess.Run([request]);
        var (result, seconds) = solves[0];
        Table.Row(name, $"{result.Roster?.Weeks}", $"{result.Roster?.Entries.Count}", $"{result.Before?.Penalty}", $"{result.Evaluation?.Penalty}", Table.Seconds(seconds), $"{peak}");
    }

    // Each copy is paid a minute more, so that the search cannot take the copies of a duty as one.
    private static ImportSheetResponse Repeated(ImportSheetResponse read, int copies)
    {
        var weeks = read.Duties.Max(duty => duty.Week);
        var duties = Enumerable.Range(0, copies).SelectMany(copy => read.Duties.Select(duty =>
            new Duty(duty) { Week = duty.Week + (copy * weeks), PaidMinutes = Math.Max(0, duty.SignOffMinute - duty.SignOnMinute) + copy }));
        return new() { Duties = { duties }, Depot = new() { WeekStarts = read.Depot.WeekStarts } };
    }
}
