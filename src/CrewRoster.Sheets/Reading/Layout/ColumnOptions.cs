using CrewRoster.Sheets.Reading.Files;
using CrewRoster.Sheets.Reading.Values;

namespace CrewRoster.Sheets.Reading.Layout;

/// <summary>The user's own names for columns: a header, or a column's letter, for each field.</summary>
internal sealed class ColumnOptions
{
    private readonly Dictionary<string, (string Given, Heading Heading)> mapped = [];
    private readonly HashSet<string> used = [];

    public ColumnOptions(IDictionary<string, string> columns, Findings findings)
    {
        foreach (var (header, target) in columns)
        {
            var heading = Heading.Parse(target);
            mapped[KeyOf(header)] = heading.IsKnown
                ? (header, heading with { IsMapped = true })
                : throw findings.Refusal(
                    $"{SheetFault.Quote(header)} is mapped to {SheetFault.Quote(target)}, which is not a field.",
                    $"Give --column HEADER=FIELD with one of {FieldNames}, or a day type's time such as \"saturday sign_on\".");
        }
    }

    /// <summary>The headers or letters that were mapped and never met.</summary>
    public IEnumerable<string> Unused => mapped.Where(pair => !used.Contains(pair.Key)).Select(pair => pair.Value.Given);

    public Heading HeadingOf(string header) => Mapped(header) ?? Heading.Parse(header);

    /// <summary>The columns mapped by letter, leaving out letters that turned out to be headers.</summary>
    public Dictionary<int, Heading> ByLetter(Line? header)
    {
        var headers = header?.Cells.Select(cell => KeyOf(cell.Text)).ToHashSet() ?? [];
        return mapped.Where(pair => !headers.Contains(pair.Key) && Cell.NumberOfColumn(pair.Value.Given) <= 'Z' - 'A' + 1)
            .ToDictionary(pair => Cell.NumberOfColumn(pair.Value.Given)!.Value, pair => Mapped(pair.Value.Given)!);
    }

    private static string FieldNames => string.Join(", ", Enum.GetValues<Field>().Skip(1).Select(Vocabulary.NameOf));

    private static string KeyOf(string header) => Folding.Key(header) is { Length: > 0 } key ? key : header.Trim();

    private Heading? Mapped(string header)
    {
        if (mapped.Count == 0 || !mapped.TryGetValue(KeyOf(header), out var entry))
        {
            return null;
        }

        used.Add(KeyOf(header));
        return entry.Heading;
    }
}
