using System.Text.RegularExpressions;
using CrewRoster.Sheets.Reading.Files;
using CrewRoster.V1;

namespace CrewRoster.Sheets.Reading;

/// <summary>Collects one file's faults, to be reported all at once, and its warnings, each kind once.</summary>
internal sealed partial class Findings(string fileName)
{
    private readonly List<SheetFault> faults = [];
    private readonly OrderedDictionary<string, (string Message, int Count)> warnings = [];

    public string File { get; } = fileName.Length > 0 ? fileName : "the file";

    /// <summary>The worksheet being read, if any.</summary>
    public string? Worksheet { get; set; }

    public IEnumerable<Warning> Warnings => warnings.Select(pair => new Warning
    {
        Code = pair.Key,
        Message = pair.Value.Message + (pair.Value.Count > 1 ? $" ({pair.Value.Count - 1} more like it.)" : ""),
    });

    public void Add(SheetFault fault)
    {
        if (faults.Count == ReadLimits.Faults)
        {
            var last = new SheetFault(File, null, null, null, $"Stopped after {faults.Count} faults.", "Fix these first.");
            throw new SheetException([.. faults, last]);
        }

        faults.Add(fault);
    }

    public void Fault(Cell cell, string message, string fix) => Add(At(cell, message, fix));

    /// <summary>For a cell whose value may be personal and must not be repeated.</summary>
    public void FaultWithoutValue(Cell cell, string message, string fix) => Add(At(cell, message, fix) with { Value = null });

    /// <summary>The faults so far and one that ends the reading.</summary>
    public SheetException Refusal(string message, string fix) => new([.. faults, At(null, message, fix)]);

    public void Warn(string code, Cell? cell, string message) => warnings[code] = warnings.TryGetValue(code, out var first)
        ? (first.Message, first.Count + 1)
        : ($"{At(cell, "", "").Place}: {message}", 1);

    public void ThrowIfFaulty()
    {
        if (faults.Count > 0)
        {
            throw new SheetException(
                [.. faults.OrderBy(fault => fault.Worksheet, StringComparer.Ordinal).ThenBy(fault => fault.Row)]);
        }
    }

    private SheetFault At(Cell? cell, string message, string fix)
    {
        var column = cell?.Label is null ? cell?.ColumnName : $"{cell.ColumnName} ({SheetFault.Shorten(cell.Label)})";
        return new SheetFault(File, cell?.Row, column, Shown(cell), message, fix) { Worksheet = Worksheet };
    }

    // A row that has slipped sideways puts a phone number under a known header.
    private static string? Shown(Cell? cell) =>
        cell is null || cell.IsBlank ? null : PhoneNumber().Replace(SheetFault.Shorten(cell.Text), "[number withheld]");

    [GeneratedRegex(@"(?<![\d.,])(\+?\d{2,4}[- ]\d{3,4}[- ]\d{3,4}|[+0]\d{8,})")]
    private static partial Regex PhoneNumber();
}
