using CrewRoster.V1;
using Google.Protobuf;

namespace CrewRoster.Sheets.Tests.Reading;

/// <summary>The made-up sheets in tests/forms.</summary>
internal static class Forms
{
    private static readonly string Folder = Repo.PathOf("tests/forms");

    public static IEnumerable<string> Names(string kind) =>
        Directory.GetFiles(Path.Combine(Folder, kind), "*.plain.csv").Select(path => Path.GetFileName(path).Split('.')[0]).Order();

    public static List<string[]> Plain(string kind, string name) =>
        [.. File.ReadLines(Path.Combine(Folder, kind, $"{name}.plain.csv")).Skip(1).Select(line => line.Split(','))];

    public static ImportSheetRequest Open(string path) =>
        new() { FileName = path, Content = ByteString.CopyFrom(File.ReadAllBytes(Path.Combine(Folder, path))) };

    /// <summary>A form with its further files, and the one flag that it cannot do without.</summary>
    public static ImportSheetRequest Request(string kind, string name)
    {
        var files = Directory.GetFiles(Path.Combine(Folder, kind), $"{name}.*").Select(Path.GetFileName).Order(StringComparer.Ordinal)
            .Where(file => file!.Split('.')[1] is not ("plain" or "codes" or "calendar")).Select(file => Open($"{kind}/{file}")).ToList();
        var others = files.Skip(1).Select(file => new SheetFile { FileName = file.FileName, Content = file.Content }).ToList();
        files[0].Order = others is [var order] ? order : null;
        files[0].DayTypes.Add(others.Count > 1 ? others : []);
        files[0].Standby.Add(name == "standby-no-times" ? ["9:00-18:00"] : []);
        return files[0];
    }

    public static string PlainRow(Duty duty) => $"{duty.Group},{duty.Week},{$"{duty.Weekday}"[..3]},{duty.Id},"
        + (duty.Untimed ? "," : $"{MadeUp.Time(duty.SignOnMinute).PadLeft(5, '0')},{MadeUp.Time(duty.SignOffMinute).PadLeft(5, '0')}");
}
