using CrewRoster.Core.Model;

namespace CrewRoster.Reports.Tables;

/// <summary>A value with its type, which a workbook keeps, and its text, which a CSV file or a page shows.</summary>
internal readonly record struct Cell(CellType Type, string Text, double Number = 0)
{
    public static readonly Cell Empty = "";

    public static implicit operator Cell(string text) => new(CellType.Text, text);

    public static Cell Count(long count) => new(CellType.Count, $"{count}", count);

    public static Cell Clock(int minutes) => new(CellType.Clock, Words.Clock(minutes), minutes);

    public static Cell Hours(long minutes) => new(CellType.Hours, Words.Hours(minutes), minutes);

    public static Cell Penalty(double penalty) => new(CellType.Penalty, Display.Penalty(penalty), penalty);

    public static Cell Share(double share) => new(CellType.Share, Display.Percent(share), share);
}

internal enum CellType
{
    Text,
    Count,
    Clock,
    Hours,
    Penalty,
    Share,
}
