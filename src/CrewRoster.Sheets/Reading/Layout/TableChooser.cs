using CrewRoster.Sheets.Reading.Files;

namespace CrewRoster.Sheets.Reading.Layout;

/// <summary>Picks the one worksheet that holds duties, or says why none will do.</summary>
internal static class TableChooser
{
    public static List<Table> Choose(IReadOnlyList<Grid> grids, ColumnOptions options, Findings findings)
    {
        var finder = new TableFinder(options);
        var found = grids.Select(grid => (Grid: grid, Tables: finder.Find(grid))).Where(sheet => sheet.Tables.Count > 0).ToList();
        var headerless = found.Count == 0 && finder.Nearest is null;
        if (headerless)
        {
            found = [.. from grid in grids let table = HeaderlessTable.Find(grid, options) where table is not null
                        select (grid, new List<Table> { table })];
        }

        if (found.Count > 1)
        {
            throw findings.Refusal(
                $"Several worksheets hold duties: {string.Join(", ", found.Select(sheet => SheetFault.Quote(sheet.Grid.Worksheet!)))}.",
                "Choose one with --worksheet NAME.");
        }

        if (found is not [var (chosen, tables)])
        {
            findings.Worksheet = finder.NearestWorksheet;
            throw NoTable(finder.Nearest, findings);
        }

        findings.Worksheet = chosen.Worksheet;
        if (headerless)
        {
            HeaderlessTable.Report(chosen, tables[0], findings);
        }

        if (grids.Count > 1 && !tables[0].Header.IsExported)
        {
            findings.Warn("WORKSHEET_CHOSEN", null, "Read only this worksheet, as no other has a table of duties.");
        }

        return tables;
    }

    private static SheetException NoTable(Header? nearest, Findings findings)
    {
        if (nearest is null)
        {
            return findings.Refusal(
                "No header names the columns id, sign_on and sign_off (다이아, 출근, 퇴근).",
                "Add or rename the headers, or map them with --column HEADER=FIELD, such as --column Tour=id.");
        }

        var line = nearest.Line;
        return new SheetException([.. nearest.Missing.Select(Vocabulary.NameOf).Select(name => new SheetFault(
            findings.File,
            line.IsColumn ? null : line.Number,
            line.IsColumn ? Cell.NameOfColumn(line.Number) : null,
            null,
            $"The header has no {name}.",
            $"Add it, or name the header that stands for it with --column HEADER={name}.") { Worksheet = findings.Worksheet })]);
    }
}
