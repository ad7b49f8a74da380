using System.Text.Json;
using CrewRoster.Benchmark.Support;
using CrewRoster.Sheets.Reading;
using CrewRoster.V1;
using Google.Protobuf;

namespace CrewRoster.Benchmark.Weeks;

/// <summary>A line of the Rotating Workforce instances' file.</summary>
internal sealed record RotatingInstance(
    string Name, int Employees, RotatingShift[] Shifts, int[][] Demand, int MinWork, int MaxWork, int MinOff, int MaxOff, string[][] Forbidden2, string[][] Forbidden3)
{
    private static readonly JsonSerializerOptions SnakeCase = new() { PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower };

    public static string FileIn(ReferenceData data) => Path.Combine(data.Folder, "data", "rws", "instances.jsonl");

    public static RotatingInstance Parse(string line) => JsonSerializer.Deserialize<RotatingInstance>(line, SnakeCase)!;

    public RotatingInstance Times(int scale) =>
        this with { Employees = Employees * scale, Demand = [.. Demand.Select(days => days.Select(count => count * scale).ToArray())] };

    /// <summary>By way of the published text form and its reader.</summary>
    public SolveRequest Request()
    {
        string[] lines =
        [
            "7", $"{Employees}", $"{Shifts.Length}", .. Demand.Select(days => string.Join(' ', days)),
            .. Shifts.Select(shift => $"{shift.Name} {shift.Start} {shift.Length} {shift.MinBlock} {shift.MaxBlock}"),
            $"{MinOff} {MaxOff}", $"{MinWork} {MaxWork}", $"{Forbidden2.Length} {Forbidden3.Length}",
            .. Forbidden2.Concat(Forbidden3).Select(sequence => string.Join(' ', sequence)),
        ];
        return WeekProcess.Request(SheetReader.Read(new ImportSheetRequest { Content = ByteString.CopyFromUtf8(string.Join('\n', lines)) }), seconds: 10);
    }

    /// <summary>A result as a line for the reference checker.</summary>
    public string Schedule(SolveResult result) => JsonSerializer.Serialize(
        new { name = Name, schedule = result.Evaluation.Days.Select(day => day.DutyId.Length > 0 ? day.DutyId : "-").Chunk(7) });
}

internal sealed record RotatingShift(string Name, int Start, int Length, int MinBlock, int MaxBlock);
