namespace CrewRoster.Sheets.Reading.Files;

internal enum CellKind
{
    Text,
    Number,

    /// <summary>A number of days that the workbook shows as a time.</summary>
    Time,

    /// <summary>A number of days that the workbook shows as a date alone.</summary>
    Date,

    /// <summary>An error such as #REF!, or a formula that was saved without its result.</summary>
    Broken,
}

/// <summary>A cell as its author sees it, with its place in the file counted from 1.</summary>
internal sealed record Cell(int Row, int Column, string Raw)
{
    public string Text => Raw.Trim().Trim('\u200B', '\uFEFF');

    public CellKind Kind { get; init; }

    /// <summary>What a workbook stores behind the text that it shows.</summary>
    public double Number { get; init; }

    /// <summary>Whether it only repeats the cell above, with which it is merged.</summary>
    public bool IsMerged { get; init; }

    /// <summary>Whether it comes from CSV or TSV rather than a workbook.</summary>
    public bool IsDelimited { get; init; }

    /// <summary>What the cell is read as, for messages.</summary>
    public string? Label { get; init; }

    public bool IsBlank => Text.Length == 0;

    public string ColumnName => NameOfColumn(Column);

    public static string NameOfColumn(int column) =>
        column <= 0 ? "" : NameOfColumn((column - 1) / 26) + (char)('A' + ((column - 1) % 26));

    /// <summary>The number of a column such as "AB", or null for other text.</summary>
    public static int? NumberOfColumn(string letters) => letters.Length is >= 1 and <= 3 && letters.All(char.IsAsciiLetterUpper)
        ? letters.Aggregate(0, (number, letter) => (number * 26) + letter - 'A' + 1)
        : null;
}
