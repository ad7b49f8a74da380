namespace CrewRoster.Cli.Display;

/// <summary>Rows of cells. A header that starts with > is aligned right. With only empty headers, there is no header row.</summary>
internal sealed class TextTable(params string[] headers)
{
    public int Columns => headers.Length;

    public List<Phrase[]> Rows { get; } = headers.Any(header => header.Length > 0)
        ? [[.. headers.Select(header => new Phrase(header.TrimStart('>'), Tone.Strong))]]
        : [];

    public bool IsRightAligned(int column) => headers[column].StartsWith('>');

    public void Add(params Phrase[] cells) => Rows.Add([.. cells, .. Enumerable.Repeat<Phrase>("", Columns - cells.Length)]);
}
