using CrewRoster.Benchmark.Support;
using CrewRoster.Sheets.Reading;
using CrewRoster.V1;
using Google.Protobuf;

namespace CrewRoster.Benchmark.Weeks;

/// <summary>A file of real week rosters, and how its depot works them.</summary>
/// <param name="Name">Of the file.</param>
/// <param name="FromSunday">Whether its calendar weeks start on Sunday.</param>
/// <param name="Step">The weeks from one crew to the next.</param>
/// <param name="PeerSeconds">What the peer gets for each group.</param>
internal sealed record RealWeeks(string Name, bool FromSunday, int Step, int PeerSeconds)
{
    public static IReadOnlyList<RealWeeks> All { get; } =
        [new("dublin-bus", true, 1, 10), new("dublin-bus-86", true, 1, 10), new("sydney-mount-victoria", true, 2, 10), new("oslo-r26", false, 1, 1)];

    /// <summary>The roster's file, and that of its ties if it has any.</summary>
    public string[] Files(ReferenceData data) => [.. data.Lists(Path.Combine("weeks", "real"), $"{Name}.*")];

    public ImportSheetResponse Read(ReferenceData data)
    {
        var contents = Array.ConvertAll(Files(data), file => ByteString.CopyFrom(File.ReadAllBytes(file)));
        return SheetReader.Read(new ImportSheetRequest
        {
            Content = contents[0],
            Ties = contents is [_, var ties] ? new() { Content = ties } : null,
            Depot = new() { Step = Step, WeekStarts = FromSunday ? Weekday.Sunday : Weekday.Monday },
        });
    }

    /// <summary>One group's duties alone.</summary>
    public static ImportSheetResponse Only(ImportSheetResponse read, string group) => new() { Duties = { read.Duties.Where(duty => duty.Group == group) }, Depot = read.Depot };
}
