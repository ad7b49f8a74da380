using System.Text.Unicode;
using CrewRoster.Sheets.Reading;
using CrewRoster.V1;
using Google.Protobuf;

namespace CrewRoster.Cli.Files;

/// <summary>Opens the files that a command names, with the user's encoding, worksheet and column flags.</summary>
internal sealed class SheetOpener(Invocation run, ImportSheetRequest flags)
{
    public static bool IsJson(string path) => path.EndsWith(".json", StringComparison.OrdinalIgnoreCase);

    public ImportSheetRequest Open(string path)
    {
        run.InputPaths.Add(path);
        var sheet = flags.Clone();
        (sheet.FileName, sheet.Content) = (path, UnsafeByteOperations.UnsafeWrap(InputFile.Read(path)));
        return sheet;
    }

    /// <summary>Reads a second sheet. The worksheet and column flags describe FILE, so it gets them only if it needs them.</summary>
    public ImportSheetResponse ReadOther(string path, Func<ImportSheetRequest, ImportSheetResponse> read)
    {
        var sheet = Open(path);
        try
        {
            return read(new ImportSheetRequest { FileName = path, Content = sheet.Content, Encoding = sheet.Encoding });
        }
        catch (SheetException) when (sheet.Columns.Count > 0 || sheet.Worksheet.Length > 0)
        {
            return read(sheet);
        }
    }

    /// <summary>JSON that is sound UTF-8 is read as that, whatever --encoding says of the sheets beside it.</summary>
    public T Json<T>(ImportSheetRequest file)
        where T : IMessage, new() => JsonFileReader.Read<T>(file.Content.ToByteArray(), file.FileName, JsonEncoding(file), Report);

    public static string[] JsonKeys(ImportSheetRequest file) => JsonFileReader.Keys(file.Content.ToByteArray(), file.FileName, JsonEncoding(file));

    public void Report(IEnumerable<Warning> warnings) => run.Warn(warnings);

    private static string JsonEncoding(ImportSheetRequest file) => Utf8.IsValid(file.Content.Span) ? "" : file.Encoding;
}
