using CrewRoster.Core.Text;
using CrewRoster.Sheets.Reading.Files;
using CrewRoster.Sheets.Reading.Values;
using CrewRoster.Sheets.Reading.Weeks;

namespace CrewRoster.Sheets.Reading.Layout;

/// <summary>What a file is read for.</summary>
internal enum Purpose
{
    Duties,
    DayTypes,

    /// <summary>It may hold ids and markers only.</summary>
    Order,
}

/// <summary>Finds a file's sheets of duties: one, or one for each day type. Or else says why none will do.</summary>
internal sealed class SheetFinder(IReadOnlyList<Grid> grids, ColumnOptions options, Purpose purpose, Findings findings)
{
    private const int MostNamed = 12;

    private readonly TableFinder tables = new(options);

    public List<Sheet> Find()
    {
        var found = Try(grid => WeekGrids(grid, grid.Rows) ?? Tables(grid, tables.Find(grid)))
            ?? Try(grid => WeekGrids(grid, Line.Transpose(grid.Rows)))
            ?? (tables.Nearest is null ? Try(Headerless) : null)
            ?? (purpose == Purpose.Order ? Try(OnlyIds) : null)
            ?? throw NoTable();

        // An export's other worksheets show the same roster.
        found = found[0].IsExported ? [found[0]] : found;
        if (found.Count > 1 && found.Select(each => each.DayType).OfType<string>().Distinct().Count() < found.Count)
        {
            throw findings.Refusal(
                $"Several worksheets hold duties: {string.Join(", ", found.Select(each => SheetFault.Quote(each.Worksheet ?? each.DayType ?? "")))}.",
                "Choose one with --worksheet NAME, or name each after its day type, such as weekday and holiday.");
        }

        findings.Worksheet = found[0].Worksheet;
        if (options.Unused(found.SelectMany(each => each.Headings)).FirstOrDefault() is { } unused)
        {
            throw findings.Refusal(
                $"No header is called {SheetFault.Quote(unused)}{(Cell.NumberOfColumn(unused) is null ? "" : ", and the table has no such column")}.",
                "Spell it in --column as the sheet does.");
        }

        if (grids.Count > found.Count && !found[0].IsExported)
        {
            findings.Warn(found.Count == 1 ? "WORKSHEET_CHOSEN" : "WORKSHEET_CHOSEN.several", null, ("worksheets", found.Select(each => SheetFault.Quote(each.Worksheet!)).ToArray()));
        }

        return found.ConvertAll(each => each.Read(findings));
    }

    private List<Candidate>? Try(Func<Grid, IEnumerable<Candidate>?> find)
    {
        List<Candidate> found = [];
        foreach (var grid in grids)
        {
            options.Width = grid.Rows.Max(row => row.Positions[^1]);
            found.AddRange(find(grid) ?? []);
        }

        return found.Count > 0 ? found : null;
    }

    private IEnumerable<Candidate>? WeekGrids(Grid grid, IReadOnlyList<Line> lines) => WeekGrid.Find(lines, options) is { } weeks
        ? [new Candidate(grid, grid.Rows.TakeWhile(row => row.Number < weeks.Top), weeks.Headings, group => new GridReader(weeks, findings).Read(group)) { Step = weeks.Step }]
        : null;

    private IEnumerable<Candidate>? Tables(Grid grid, List<Table> found) => found switch
    {
        [] => null,
        [{ Header.Line.IsColumn: false } table] when Sections(grid, table) is { Count: > 1 } sections =>
            sections.Select(section => ToCandidate(section, tables.Find(section))).OfType<Candidate>(),
        _ => [ToCandidate(grid, found)!],
    };

    private IEnumerable<Candidate>? Headerless(Grid grid) => HeaderlessTable.Find(grid, options, purpose == Purpose.DayTypes) is { } table
        ? [ToCandidate(grid, [table])! with { Report = () => HeaderlessTable.Report(grid, table, findings) }]
        : null;

    private IEnumerable<Candidate>? OnlyIds(Grid grid)
    {
        options.NeedsOnlyIds = true;
        return Tables(grid, tables.Find(grid)) ?? (HeaderlessTable.FindIds(grid) is { } table ? [ToCandidate(grid, [table])!] : null);
    }

    private Candidate? ToCandidate(Grid grid, List<Table> found) => found.Count == 0 ? null : new(
        grid,
        grid.Rows.TakeWhile(row => row.Number < found[0].Top),
        found.SelectMany(table => table.Header.Headings.Values),
        group => InOrder(found, [.. found.SelectMany(table => new EntryReader(table, findings).Read(group))]))
    { IsExported = found[0].Header is { IsExported: true } or { IsPlainWeeks: true } };

    /// <summary>Tables one under another, each after a line that names its day type.</summary>
    private static List<Grid> Sections(Grid grid, Table table)
    {
        var header = table.Header.Line.Cells.Select(cell => cell.Text).ToList();
        bool Opens(int index) => grid.Rows[index].Cells is [var title] && Captions.DayTypeIn(title.Text) is not null
            && grid.Rows[index + 1].Cells.Select(cell => cell.Text).SequenceEqual(header);
        List<int> starts = [.. Enumerable.Range(0, grid.Rows.Count - 1).Where(Opens), grid.Rows.Count];
        return starts.Count > 2 && starts.Count <= ReadLimits.Files && grid.Rows[starts[0]].Number < table.Top
            ? [.. starts.Zip(starts.Skip(1), (from, to) => grid with { Rows = [.. grid.Rows.Take(from..to)], IsSection = true })]
            : [];
    }

    // Tables side by side may number their days across, rather than down.
    private List<Entry> InOrder(List<Table> found, List<Entry> entries)
    {
        if (found is not [_, { Header.Line.IsColumn: false } second, ..])
        {
            return entries;
        }

        findings.Warn("TABLES_JOINED", second.Header.Line.Cells[0], ("count", found.Count));
        static int Number(Entry entry) => int.TryParse(Folding.Fold(entry[Field.Day].Text), out var number) ? number : 0;
        return entries.Select(Number).Order().SequenceEqual(Enumerable.Range(1, entries.Count)) ? [.. entries.OrderBy(Number)] : entries;
    }

    private SheetException NoTable()
    {
        findings.Worksheet = tables.NearestWorksheet;
        if (tables.Nearest is not { Line: var line } nearest)
        {
            return findings.Refusal(
                "No header names the columns id, sign_on and sign_off (다이아, 출근, 퇴근).",
                "Add or rename the headers, or map them with --column HEADER=FIELD, such as --column Tour=id. "
                + "A sheet of ids alone goes in --start, beside a list of duties.");
        }

        var unknown = line.Positions.Where(position => !nearest.Headings[position].IsKnown).Take(MostNamed)
            .Select(position => $"{(line.IsColumn ? $"row {position}" : Cell.NameOfColumn(position))} {SheetFault.Quote(line[position].Text)}");
        var notUnderstood = string.Join(", ", unknown) is { Length: > 0 } names ? $" Not understood: {names}." : "";
        return new SheetException([.. nearest.Missing.Select(Vocabulary.NameOf).Select(name => new SheetFault(
            findings.File,
            line.IsColumn ? null : line.Number,
            line.IsColumn ? Cell.NameOfColumn(line.Number) : null,
            null,
            $"The header has no {name}.{notUnderstood}",
            $"Add it, or name the header that stands for it with --column HEADER={name}.") { Worksheet = findings.Worksheet })]);
    }
}
