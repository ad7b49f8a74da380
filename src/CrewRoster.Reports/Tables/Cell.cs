using CrewRoster.Core.Model;

namespace CrewRoster.Reports.Tables;

/// <summary>A value with its type, which a workbook keeps, and its text, which the other forms show and make safe.</summary>
internal sealed record Cell(CellType Type, string Text, double Number = 0)
{
    public static readonly Cell Empty = "";

    /// <summary>Plain takes the row's.</summary>
    public Tone Tone { get; init; }

    /// <summary>A second, smaller line.</summary>
    public string? Detail { get; init; }

    public bool IsFigure => Type is not (CellType.Text or CellType.Prose);

    public static implicit operator Cell(string text) => new(CellType.Text, text);

    /// <summary>Text that may be folded over several lines.</summary>
    public static Cell Prose(string text) => new(CellType.Prose, text);

    public static Cell Count(long count) => new(CellType.Count, $"{count}", count);

    public static Cell Clock(int minutes) => new(CellType.Clock, Words.Clock(minutes), minutes);

    public static Cell Hours(long minutes) => new(CellType.Hours, Words.Hours(minutes), minutes);

    public static Cell Penalty(double penalty) => new(CellType.Penalty, Shown.Penalty(penalty), penalty);

    public static Cell Share(double share) => new(CellType.Share, Shown.Percent(share), share);

    /// <summary>A figure in a form of its own.</summary>
    public static Cell Figure(string text) => new(CellType.Figure, text);

    public static IEnumerable<Cell> Blanks(int count) => Enumerable.Repeat(Empty, count);

    public Cell In(Tone tone) => this with { Tone = tone };
}

internal enum CellType
{
    Text,
    Prose,
    Count,
    Clock,
    Hours,
    Penalty,
    Share,
    Figure,
}
