using ClosedXML.Excel;
using CrewRoster.Core.Model;
using CrewRoster.Reports.Tables;

namespace CrewRoster.Reports.Workbooks;

/// <summary>Stores figures as numbers that a planner can add up, and text as text that stays so when it is edited.</summary>
internal static class CellWriter
{
    /// <summary>Excel's cells hold 32,767 characters.</summary>
    private const int LongestText = 32_000;

    public static (XLCellValue Value, string Format) ValueOf(Cell cell) => cell switch
    {
        { Detail: { } detail } => TextOf($"{Shown.Text(cell.Text)}\n{detail}"),
        { Text: "" } => (Blank.Value, ""),
        { Type: CellType.Count } => (cell.Number, "0"),
        { Type: CellType.Penalty } => (cell.Number, "#,##0.00"),
        { Type: CellType.Share } => (cell.Number, "0.0%"),

        // Excel cannot show a negative time, such as the rest between duties that overlap.
        { Type: CellType.Clock or CellType.Hours, Number: >= 0 } => (cell.Number / Duty.MinutesPerDay, "[h]:mm"),

        // An id is written as it is, so that it reads back.
        { Type: CellType.Text, Text.Length: <= LongestText } => TextOf(cell.Text),
        _ => TextOf(Shown.Text(cell.Text, LongestText)),
    };

    // ClosedXML takes a leading apostrophe as Excel's mark for text, and drops it. Excel shows long text in the text format as ####.
    private static (XLCellValue Value, string Format) TextOf(string text) => (text.StartsWith('\'') ? $"'{text}" : text, text.Length > 255 ? "" : "@");
}
