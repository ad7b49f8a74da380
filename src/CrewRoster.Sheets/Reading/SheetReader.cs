using CrewRoster.Core.Text;
using CrewRoster.Sheets.Reading.Duties;
using CrewRoster.Sheets.Reading.Files;
using CrewRoster.Sheets.Reading.Joining;
using CrewRoster.Sheets.Reading.Layout;
using CrewRoster.Sheets.Reading.Weeks;
using CrewRoster.V1;

namespace CrewRoster.Sheets.Reading;

/// <summary>
/// Reads duties in four steps: a file's cells (Files), its tables and what their columns hold (Layout), their lines folded into
/// duties (Duties, Weeks), and further files joined to those (Joining).
/// </summary>
internal sealed class SheetReader
{
    private readonly ImportSheetRequest request;
    private readonly ReadOptions options;
    private readonly Language language;
    private readonly List<Findings> files = [];
    private readonly Depot depot = new();
    private List<Duty> duties = [];

    private SheetReader(ImportSheetRequest request)
    {
        (this.request, options) = (request, new ReadOptions(request));
        language = Language.Find(request.Language) ?? throw new SheetException(
            "language", $"{SheetFault.Quote(request.Language)} is not supported.", $"Give {string.Join(" or ", Language.All.Select(known => known.Code))}.");
    }

    /// <exception cref="SheetException">With every fault of the first file that has any.</exception>
    public static ImportSheetResponse Read(ImportSheetRequest request)
    {
        var reader = new SheetReader(request);
        var findings = new Findings(request.FileName);
        reader.files.Add(findings);
        var grids = Grid.Load(request, findings);
        if (grids is [{ Text: { } text }] && RotatingWorkforceText.TryRead(text, findings) is { } instance)
        {
            reader.duties.AddRange(instance.Duties);
            reader.depot.MergeFrom(instance.Depot);
            return new(reader.Join([])) { Profile = instance.Profile };
        }

        var sheets = Find(request, Purpose.Duties, findings, grids);
        return reader.Join([.. sheets.Select(sheet => sheet with { DayType = sheet.DayType ?? DayTypeIn(request.FileName) })]);
    }

    /// <summary>Joins the request's further files to copies of duties that were read some other way.</summary>
    /// <exception cref="SheetException">With every fault of the first file that has any.</exception>
    public static ImportSheetResponse Join(IEnumerable<Duty> duties, Depot? depot, ImportSheetRequest request)
    {
        var reader = new SheetReader(request) { duties = [.. duties.Select(duty => duty.Clone())] };
        reader.depot.MergeFrom(depot);
        return reader.Join([]);
    }

    private static List<Sheet> Find(ImportSheetRequest file, Purpose purpose, Findings findings, IReadOnlyList<Grid>? grids = null) =>
        new SheetFinder(grids ?? Grid.Load(file, findings), new ColumnOptions(file.Columns, findings), purpose, findings).Find();

    private static string Stem(string path) => path[(path.LastIndexOfAny(['/', '\\']) + 1)..];

    private static string? DayTypeIn(string path) => Captions.DayTypeIn(Stem(path));

    private ImportSheetResponse Join(List<Sheet> own)
    {
        List<Sheet> others = [.. own, .. request.DayTypes.SelectMany(DayTypeSheets)];
        others.ForEach(sheet => depot.MergeFrom(sheet.Depot));
        Cycle? main = null;
        if (own.Count > 0)
        {
            // The weekday's sheet gives the duties, wherever it stands.
            var mayYield = own[0].DayType is not null && own[0].Entries[0].Columns is { DayTypes.Count: 0, MainDayType: null };
            var first = others.Take(mayYield ? others.Count : own.Count).MaxBy(sheet => sheet.DayType is null ? -1 : Vocabulary.RankAsMain(sheet.DayType))!;
            others.Remove(first);
            main = Begin(first);
        }

        others.ForEach(sheet => AddDayTypes(main, sheet));
        if (request.Order is { } order)
        {
            Reorder(Open(order, (file, findings) => Find(file, Purpose.Order, findings)).MaxBy(sheet => Vocabulary.RankAsMain(sheet.DayType ?? ""))!);
        }

        if (request.Ties is { } ties)
        {
            depot.Ties.Add(Open(ties, (file, findings) => TieList.Read(Grid.Load(file, findings)[0], duties, findings)));
        }

        return Respond();
    }

    private Cycle? Begin(Sheet sheet)
    {
        var cycle = sheet.HasWeekdays ? null : new Cycle(sheet);
        duties = cycle is null ? InWeeks(sheet, new WeekRoster(sheet, options).Read) : DailyRoster.Read(cycle, options);
        sheet.Findings.ThrowIfFaulty();
        return cycle;
    }

    private List<Duty> InWeeks(Sheet sheet, Func<WeekTable, List<Duty>> read)
    {
        var table = new WeekTable(sheet);
        depot.Grids.Clear();
        depot.MergeFrom(table.Depot);
        depot.MergeFrom(sheet.Depot);
        return read(table);
    }

    private IEnumerable<Sheet> DayTypeSheets(SheetFile file) => Open(file, (given, findings) => Find(given, Purpose.DayTypes, findings)).Select(
        sheet => sheet with { DayType = file.DayType.Length > 0 ? Vocabulary.DayTypeOf(file.DayType) : sheet.DayType ?? DayTypeIn(file.FileName) });

    private void AddDayTypes(Cycle? main, Sheet sheet)
    {
        if (sheet.HasWeekdays || duties.Exists(duty => duty.Weekday != default))
        {
            throw sheet.Findings.Refusal("Duties that belong to weekdays have no day types.", "Give each weekday's times in one list, with a weekday column.");
        }

        new DayTypeJoin(duties, main, new Cycle(sheet), options).Add(sheet.DayType);
        sheet.Findings.ThrowIfFaulty();
    }

    private void Reorder(Sheet order)
    {
        var join = new OrderJoin(duties, order, options);
        duties = order.HasWeekdays ? InWeeks(order, join.InWeeks) : join.InCycle(new Cycle(order));
    }

    /// <summary>Reads a further file. The columns and worksheet describe the first, so it gets them only if it needs them.</summary>
    private T Open<T>(SheetFile file, Func<ImportSheetRequest, Findings, T> read)
    {
        T Attempt(ImportSheetRequest given)
        {
            var findings = new Findings(file.FileName);
            var result = read(given, findings);
            findings.ThrowIfFaulty();
            files.Add(findings);
            return result;
        }

        var plain = new ImportSheetRequest { Content = file.Content, Encoding = request.Encoding, Worksheet = file.Worksheet };
        try
        {
            return Attempt(plain);
        }
        catch (SheetException) when (request.Columns.Count > 0 || request.Worksheet.Length > 0)
        {
            plain.Columns.Add(request.Columns);
            plain.Worksheet = file.Worksheet.Length > 0 ? file.Worksheet : request.Worksheet;
            return Attempt(plain);
        }
    }

    private ImportSheetResponse Respond()
    {
        files.ForEach(findings => findings.ThrowIfFaulty());
        if ((options.SignOnAllowance ?? options.SignOffAllowance) is not null && !options.UsedAllowances)
        {
            throw new SheetException(
                request.FileName, "An allowance was given, but the duties have sign-ons of their own.", "Leave it out, or map trains' times with --column HEADER=departure.");
        }

        // The plain form needs a name for each grid.
        if (depot.Grids is [{ Group: "" } only] && Stem(request.FileName).Split('.')[0] is { Length: > 0 } name)
        {
            only.Group = name;
            duties.ForEach(duty => duty.Group = name);
        }

        depot.MergeFrom(request.Depot);
        return new ImportSheetResponse
        {
            Duties = { duties },
            Depot = depot.CalculateSize() > 0 ? depot : null,
            Warnings = { files.SelectMany(findings => findings.Warnings(language)) },
        };
    }
}
