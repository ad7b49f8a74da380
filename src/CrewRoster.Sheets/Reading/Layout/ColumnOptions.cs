using CrewRoster.Core.Text;
using CrewRoster.Sheets.Reading.Files;
using CrewRoster.Sheets.Reading.Values;

namespace CrewRoster.Sheets.Reading.Layout;

/// <summary>The user's own names for columns: a header, or a column's letters, for each field.</summary>
internal sealed class ColumnOptions
{
    private readonly Dictionary<string, Heading> mapped = [];
    private readonly Dictionary<string, Heading> parsed = [];

    public ColumnOptions(IDictionary<string, string> columns, Findings findings)
    {
        foreach (var (header, target) in columns)
        {
            var heading = Heading.Parse(target);
            mapped[KeyOf(header)] = heading.IsKnown
                ? heading with { MappedFrom = header }
                : throw findings.Refusal(
                    $"{SheetFault.Quote(header)} is mapped to {SheetFault.Quote(target)}, which is not a field.",
                    $"Give --column HEADER=FIELD with one of {string.Join(", ", FieldNames)}, or a day type's time such as \"saturday sign_on\".");
        }
    }

    /// <summary>Whether a table may lack times, as one that gives only an order does.</summary>
    public bool NeedsOnlyIds { get; set; }

    /// <summary>The last filled column of the grid. Letters past it, such as ID, can only be a header.</summary>
    public int Width { get; set; }

    public static IEnumerable<string> FieldNames => Enum.GetValues<Field>().Skip(1).Select(Vocabulary.NameOf);

    /// <summary>The headers or letters that were mapped, and that none of these headings comes from.</summary>
    public IEnumerable<string> Unused(IEnumerable<Heading> headings) =>
        mapped.Values.Select(heading => heading.MappedFrom).Except(headings.Select(heading => heading.MappedFrom)).OfType<string>();

    public Heading HeadingOf(string header) => parsed.TryGetValue(header, out var heading)
        ? heading
        : parsed[header] = (mapped.Count > 0 ? mapped.GetValueOrDefault(KeyOf(header)) : null) ?? Heading.Parse(header);

    /// <summary>The columns mapped by letter, leaving out letters that turned out to be headers.</summary>
    public Dictionary<int, Heading> ByLetter(Line? header)
    {
        if (mapped.Count == 0)
        {
            return [];
        }

        var headers = header?.Cells.Select(cell => KeyOf(cell.Text)).ToHashSet() ?? [];
        return mapped.Where(pair => !headers.Contains(pair.Key) && Cell.NumberOfColumn(pair.Value.MappedFrom!) <= Width)
            .ToDictionary(pair => Cell.NumberOfColumn(pair.Value.MappedFrom!)!.Value, pair => pair.Value);
    }

    private static string KeyOf(string header) => Folding.Key(header) is { Length: > 0 } key ? key : header.Trim();
}
