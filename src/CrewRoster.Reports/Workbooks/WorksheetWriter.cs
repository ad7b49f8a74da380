using ClosedXML.Excel;
using CrewRoster.Reports.Tables;

namespace CrewRoster.Reports.Workbooks;

/// <summary>Writes tables down a worksheet, then sizes its columns and sets it up for A4 paper.</summary>
internal sealed class WorksheetWriter(IXLWorksheet sheet, bool isGrid = false)
{
    // Widths are counted in characters, because measuring text needs fonts that a server may lack.
    private const int WidestColumn = 80;
    private const int WidestPortraitPage = 140;
    private const int LineHeight = 15;
    private const int TallestRow = 409;

    private readonly int padding = isGrid ? 1 : 4;
    private readonly Dictionary<int, int> widths = [];

    // ClosedXML looks a style up anew for each property that is set, which would take most of the time.
    private readonly Dictionary<CellLook, IXLStyle> styles = [];
    private readonly List<(int Row, int Column, string Text)> paragraphs = [];
    private int nextRow = 1;

    public void AddTitle(string title, int size = 12)
    {
        nextRow += nextRow > 1 ? 1 : 0;
        var cell = sheet.Cell(nextRow++, 1);
        (cell.Value, cell.Style.NumberFormat.Format) = CellWriter.ValueOf(Cell.Prose(title));
        cell.Style.Font.SetBold().Font.SetFontSize(size).Font.SetFontColor(CellLook.Ink);
    }

    public void AddSection(Table table)
    {
        AddTitle(table.Title);
        Add(table);
    }

    public void Add(Table table)
    {
        var figures = Enumerable.Range(0, table.Columns).Select(table.HoldsFigures).ToArray();
        if (table.Headers.Any(header => header.Text.Length > 0))
        {
            AddRow(new(table.Headers), figures, isHeader: true);
        }

        foreach (var row in table.Rows)
        {
            AddRow(row, figures, isHeader: false);
        }

        if (table.Note is not null)
        {
            AddParagraph(table.Note);
        }
    }

    /// <summary>Text that runs to the right edge of the worksheet, after these cells, and so widens no column.</summary>
    public void AddParagraph(string text, params Cell[] before)
    {
        paragraphs.Add((nextRow, before.Length + 1, text));
        AddRow(new(before), Array.ConvertAll(before, _ => false), isHeader: false);
    }

    /// <summary>Keeps the first rows in sight on the screen and on each printed page.</summary>
    public void Freeze(int rows, int columns = 0)
    {
        sheet.SheetView.Freeze(rows, columns);

        // SetRowsToRepeatAtTop writes a relative reference, which LibreOffice ignores.
        sheet.DefinedNames.Add("_xlnm.Print_Titles", $"'{sheet.Name}'!$1:${rows}");
    }

    public IXLWorksheet Finish()
    {
        paragraphs.ForEach(paragraph => WriteParagraph(paragraph.Row, paragraph.Column, paragraph.Text));
        foreach (var (column, width) in widths)
        {
            sheet.Column(column).Width = width;
        }

        sheet.ShowGridLines = false;
        var page = sheet.PageSetup;
        page.PaperSize = XLPaperSize.A4Paper;
        page.PageOrientation = widths.Values.Sum() > WidestPortraitPage ? XLPageOrientation.Landscape : XLPageOrientation.Portrait;
        page.FitToPages(1, 0);
        page.Margins.SetLeft(0.6).SetRight(0.6).SetTop(0.8).SetBottom(0.8).SetHeader(0.4).SetFooter(0.4);
        page.Header.Left.AddText(XLHFPredefinedText.SheetName);
        page.Footer.Center.AddText(XLHFPredefinedText.PageNumber);
        return sheet;
    }

    private void AddRow(Row row, bool[] figures, bool isHeader)
    {
        var lines = 1;
        foreach (var (index, value) in row.Cells.Index())
        {
            // A header wraps at its spaces, so that a long one does not widen a column of times.
            var words = isHeader ? value.Text.Split(' ') : [value.Text];
            var width = Math.Max(words.Max(Shown.Width) + (isHeader ? 1 : 0), Shown.Width(value.Detail ?? "")) + padding;
            widths[index + 1] = Math.Max(widths.GetValueOrDefault(index + 1), Math.Min(width, WidestColumn));
            var needed = Math.Max(words.Length > 1 || value.Detail is not null ? 2 : 1, ((width - 1) / (WidestColumn - padding)) + 1);
            lines = Math.Max(lines, needed);

            var (content, format) = CellWriter.ValueOf(value);
            var cell = sheet.Cell(nextRow, index + 1);
            Dress(cell, new(format, row.ToneOf(value), isHeader, figures[index], Wraps: needed > 1, isGrid));
            cell.Value = content;
        }

        FitLines(nextRow++, lines);
    }

    private void Dress(IXLCell cell, CellLook look)
    {
        if (styles.TryGetValue(look, out var style))
        {
            cell.Style = style;
        }
        else
        {
            look.ApplyTo(cell.Style);
            styles[look] = cell.Style;
        }
    }

    private void WriteParagraph(int row, int column, string text)
    {
        var (cell, last) = (sheet.Cell(row, column), Math.Max(column, widths.Count));
        (cell.Value, cell.Style.NumberFormat.Format) = CellWriter.ValueOf(Cell.Prose(text));
        sheet.Range(row, column, row, last).Merge().Style.Alignment.SetWrapText().Alignment.SetVertical(XLAlignmentVerticalValues.Center)
            .Alignment.SetHorizontal(XLAlignmentHorizontalValues.Left).Alignment.SetIndent(column > 1 ? 1 : 0);
        var room = widths.Where(width => width.Key >= column).Sum(width => width.Value);
        FitLines(row, (Shown.Width(text) / Math.Max(room - padding, 1)) + 1);
    }

    /// <summary>Not every program fits a row to its wrapped text, and none does for a merged cell.</summary>
    private void FitLines(int row, int lines) => sheet.Row(row).Height = Math.Min(lines * LineHeight, TallestRow);
}
