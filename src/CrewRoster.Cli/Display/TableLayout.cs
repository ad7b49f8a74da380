using System.Text;
using CrewRoster.Reports.Tables;
using Spectre.Console;
using Table = CrewRoster.Reports.Tables.Table;

namespace CrewRoster.Cli.Display;

/// <summary>A table as lines of phrases in columns. Its title stands in its first header, if that is free.</summary>
internal sealed class TableLayout
{
    public const int Gutter = 2;

    private readonly bool[] _toTheRight;
    private readonly int[] _widths;

    public TableLayout(Table table)
    {
        table = table.WithProseLast();
        if (table.Headers.Count > 0)
        {
            Add(new([table.Headers[0].Text.Length > 0 ? table.Headers[0] : table.Title, .. table.Headers.Skip(1)], Tone.Strong));
        }

        foreach (var row in table.Rows)
        {
            Add(row);
        }

        EndsInProse = table.Rows.Any(row => row.Cells[^1].Type == CellType.Prose);
        (_toTheRight, _widths) = (new bool[table.Columns], new int[table.Columns]);
        for (var column = 0; column < table.Columns; column++)
        {
            _toTheRight[column] = table.HoldsFigures(column);
            Lines.ForEach(line => _widths[column] = Math.Max(_widths[column], Width(line[column].Text)));
        }
    }

    public List<Phrase[]> Lines { get; } = [];

    public bool EndsInProse { get; }

    /// <summary>Where the last column starts.</summary>
    public int Indent => _widths.SkipLast(1).Sum(width => width + Gutter);

    /// <summary>In terminal cells, of which a Korean letter takes two.</summary>
    public static int Width(string text) => Ascii.IsValid(text) ? text.Length : text.GetCellWidth();

    /// <summary>A line's cells, each with the spaces that bring it into its column.</summary>
    public Phrase[] Padded(Phrase[] line) =>
    [
        .. line.Select((cell, column) =>
        {
            var slack = new string(' ', _widths[column] - Width(cell.Text));
            var (before, after) = _toTheRight[column] ? (slack, "") : ("", slack);
            return new Phrase(before + cell.Text + (column < line.Length - 1 ? after + new string(' ', Gutter) : ""), cell.Tone);
        }),
    ];

    private void Add(Row row)
    {
        Lines.Add([.. row.Cells.Select(cell => new Phrase(cell.Text, row.ToneOf(cell)))]);
        if (row.Cells.Any(cell => cell.Detail is not null))
        {
            Lines.Add([.. row.Cells.Select(cell => new Phrase(cell.Detail ?? "", Tone.Faint))]);
        }
    }
}
