using ClosedXML.Excel;
using CrewRoster.Core.Model;
using CrewRoster.Reports.Tables;

namespace CrewRoster.Reports.Workbooks;

/// <summary>Stores figures as numbers that a planner can add up, and text as text that stays so when it is edited.</summary>
internal static class CellWriter
{
    public static void Write(IXLCell cell, Cell value)
    {
        (cell.Value, cell.Style.NumberFormat.Format) = value switch
        {
            { Text: "" } => (Blank.Value, ""),
            { Type: CellType.Count } => (value.Number, "0"),
            { Type: CellType.Penalty } => (value.Number, "#,##0.00"),
            { Type: CellType.Share } => (value.Number, "0.0%"),

            // Excel cannot show a negative time, such as the rest between duties that overlap.
            { Type: CellType.Clock or CellType.Hours, Number: >= 0 } => (value.Number / Duty.MinutesPerDay, "[h]:mm"),

            // ClosedXML takes a leading apostrophe as Excel's mark for text, and drops it.
            { Text: ['\'', ..] } => ($"'{value.Text}", "@"),

            // Excel shows long text in the text format as ####.
            _ => ((XLCellValue)value.Text, value.Text.Length > 255 ? "" : "@"),
        };
    }
}
