using System.Text.RegularExpressions;
using CrewRoster.Core.Text;
using CrewRoster.Messages.Text;
using CrewRoster.Sheets.Reading.Files;
using CrewRoster.V1;

namespace CrewRoster.Sheets.Reading;

/// <summary>Collects one file's faults, to be reported all at once, and its warnings, each kind once.</summary>
internal sealed partial class Findings(string fileName)
{
    private readonly List<SheetFault> faults = [];
    private readonly OrderedDictionary<string, Noted> warnings = [];

    public string File { get; } = fileName.Length > 0 ? fileName : "the file";

    /// <summary>The worksheet being read, if any.</summary>
    public string? Worksheet { get; set; }

    public int FaultCount => faults.Count;

    public IEnumerable<Warning> Warnings(Language language) =>
        from noted in warnings.Values
        let more = noted.Count > 1 ? new Message("sheet.more", ("count", noted.Count - 1)) : (object)""
        select new Message(noted.Key, [.. noted.Arguments, ("more", more)]).ToWarning(language);

    public void Add(SheetFault fault)
    {
        if (faults.Count == ReadLimits.Faults)
        {
            var last = new SheetFault(File, null, null, null, $"Stopped after {faults.Count} faults.", "Fix these first.");
            throw new SheetException([.. faults, last]);
        }

        faults.Add(fault);
    }

    public void Fault(Cell? cell, string message, string fix) => Add(At(cell, message, fix));

    /// <summary>For a cell whose value may be personal and must not be repeated.</summary>
    public void FaultWithoutValue(Cell cell, string message, string fix) => Add(At(cell, message, fix) with { Value = null });

    /// <summary>The faults so far and one that ends the reading.</summary>
    public SheetException Refusal(string message, string fix) => new([.. faults, At(null, message, fix)]);

    /// <summary>Notes a sentence of the catalogue, which also gets the arguments "place" and "more".</summary>
    public void Warn(string key, Cell? cell, params (string, object)[] arguments) => warnings[key] = warnings.TryGetValue(key, out var first)
        ? first with { Count = first.Count + 1 }
        : new(key, [("place", Place(cell).ToArray()), .. arguments], 1);

    public void ThrowIfFaulty()
    {
        if (faults.Count > 0)
        {
            throw new SheetException([.. faults.Distinct().OrderBy(fault => fault.Worksheet, StringComparer.Ordinal).ThenBy(fault => fault.Row)
                .ThenBy(fault => fault.InJson ? 0 : Cell.NumberOfColumn(fault.Column?.Split(' ')[0] ?? ""))]);
        }
    }

    private static string? ColumnOf(Cell? cell) => cell is null or { Column: 0 } ? null
        : cell.Label is null ? cell.ColumnName
        : $"{cell.ColumnName} ({SheetFault.Shorten(cell.Label)})";

    // A row that has slipped sideways puts a phone number under a known header.
    private static string? Shown(Cell? cell) =>
        cell is null || cell.IsBlank ? null : PhoneNumber().Replace(SheetFault.Shorten(cell.Text), "[number withheld]");

    private SheetFault At(Cell? cell, string message, string fix) =>
        new(File, cell?.Row, ColumnOf(cell), Shown(cell), message, fix) { Worksheet = Worksheet };

    private IEnumerable<object> Place(Cell? cell)
    {
        yield return fileName.Length > 0 ? SheetFault.Printable(fileName) : new Message("sheet.file");
        if (Worksheet is not null)
        {
            yield return new Message("sheet.worksheet", ("name", SheetFault.Quote(Worksheet)));
        }

        if (cell is not null)
        {
            yield return new Message("sheet.row", ("row", cell.Row));
        }

        if (ColumnOf(cell) is { } column)
        {
            yield return new Message("sheet.column", ("column", SheetFault.Printable(column)));
        }
    }

    [GeneratedRegex(@"(?<![\d.,])(\+?\d{2,4}[- ]\d{3,4}[- ]\d{3,4}|[+0]\d{8,})")]
    private static partial Regex PhoneNumber();

    private sealed record Noted(string Key, (string, object)[] Arguments, int Count);
}
