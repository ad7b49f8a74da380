using System.Text.Unicode;
using CrewRoster.Sheets.Reading;
using CrewRoster.V1;
using Google.Protobuf;

namespace CrewRoster.Cli.Files;

/// <summary>Opens the files that a command names, with the user's reading flags.</summary>
internal sealed class SheetOpener(Invocation run, ImportSheetRequest flags)
{
    public static bool IsJson(string path) => path.EndsWith(".json", StringComparison.OrdinalIgnoreCase);

    public ImportSheetRequest Open(string path)
    {
        var sheet = flags.Clone();
        (sheet.FileName, sheet.Content) = (path, Content(path));
        return sheet;
    }

    /// <summary>A file, and the day types and ties that the flags add to it.</summary>
    public ImportSheetRequest OpenWithOthers(string path)
    {
        var sheet = Open(path);
        foreach (var other in sheet.DayTypes.Append(sheet.Ties).OfType<SheetFile>())
        {
            other.Content = Content(other.FileName);
        }

        return sheet;
    }

    public SheetFile OpenOther(string path) => new() { FileName = path, Content = Content(path) };

    /// <summary>JSON that is sound UTF-8 is read as that, whatever --encoding says of the sheets beside it.</summary>
    public T Json<T>(ImportSheetRequest file)
        where T : IMessage, new() => JsonFileReader.Read<T>(file.Content.ToByteArray(), file.FileName, JsonEncoding(file), Report);

    public static string[] JsonKeys(ImportSheetRequest file) => JsonFileReader.Keys(file.Content.ToByteArray(), file.FileName, JsonEncoding(file));

    public void Report(IEnumerable<Warning> warnings) => run.Warn(warnings);

    private ByteString Content(string path)
    {
        run.InputPaths.Add(path);
        return UnsafeByteOperations.UnsafeWrap(InputFile.Read(path));
    }

    private static string JsonEncoding(ImportSheetRequest file) => Utf8.IsValid(file.Content.Span) ? "" : file.Encoding;
}
