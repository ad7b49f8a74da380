using CrewRoster.Sheets.Reading.Files;

namespace CrewRoster.Sheets.Reading.Values;

/// <summary>Undoes what the CSV export does to keep a spreadsheet program from running an id as a formula.</summary>
internal static class ExportedText
{
    public static string Of(Cell cell) =>
        cell.IsDelimited && cell.Raw is ['\'', '=' or '+' or '-' or '@' or '\'' or '\t' or '\r', ..] ? cell.Raw[1..] : cell.Raw;
}
