using CrewRoster.V1;

namespace CrewRoster.Sheets.Reading.Files;

/// <summary>The rows of one worksheet or delimited file, without the blank ones.</summary>
internal sealed record Grid(string? Worksheet, IReadOnlyList<Line> Rows)
{
    /// <summary>The whole of a text file, for forms that are no table.</summary>
    public string? Text { get; init; }

    /// <summary>Whether it is only a part of its worksheet, whose name then says nothing of it.</summary>
    public bool IsSection { get; init; }

    /// <summary>Every grid of the file that holds something, or the one that the request names.</summary>
    public static IReadOnlyList<Grid> Load(ImportSheetRequest request, Findings findings)
    {
        var content = request.Content.Span;
        ReadLimits.CheckFileSize(content.Length, findings.File);
        ForeignFormats.Refuse(content, findings);
        IEnumerable<Grid> grids = ForeignFormats.IsZip(content) ? WorkbookFile.Read(content.ToArray(), request.Worksheet, findings)
            : ForeignFormats.IsCompound(content) ? BinaryWorkbookFile.Read(content.ToArray(), request.Worksheet, findings)
            : [DelimitedFile.Read(TextDecoder.Decode(content, request.Encoding, findings), findings)];
        List<Grid> filled = [.. grids.Where(grid => grid.Rows.Count > 0)];
        return filled.Count > 0
            ? filled
            : throw findings.Refusal("The sheet is empty.", "Check that it is the right one, and saved.");
    }
}
