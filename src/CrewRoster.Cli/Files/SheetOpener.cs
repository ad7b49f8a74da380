using CrewRoster.Sheets.Reading;
using CrewRoster.V1;
using Google.Protobuf;

namespace CrewRoster.Cli.Files;

/// <summary>Opens the files that a command names, with the user's encoding, worksheet and column flags.</summary>
internal sealed class SheetOpener(Invocation run, ImportSheetRequest flags)
{
    public string Encoding => flags.Encoding;

    public static bool IsJson(string path) => path.EndsWith(".json", StringComparison.OrdinalIgnoreCase);

    /// <summary>The command's FILE.</summary>
    public ImportSheetRequest Open(string path)
    {
        var sheet = OpenOther(path);
        sheet.Worksheet = flags.Worksheet;
        sheet.Columns.Add(flags.Columns);
        return sheet;
    }

    /// <summary>A file named by a flag. It is laid out in its own way, so only the encoding carries over.</summary>
    public ImportSheetRequest OpenOther(string path) =>
        new() { Content = UnsafeByteOperations.UnsafeWrap(Bytes(path)), FileName = path, Encoding = flags.Encoding };

    public byte[] Bytes(string path)
    {
        run.InputPaths.Add(path);
        return InputFile.Read(path);
    }
}
