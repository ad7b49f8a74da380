using ClosedXML.Excel;
using CrewRoster.Reports.Tables;

namespace CrewRoster.Reports.Workbooks;

/// <summary>Writes tables down a worksheet, then sizes its columns and sets it up for A4 paper.</summary>
internal sealed class WorksheetWriter(IXLWorksheet sheet)
{
    // Widths are counted in characters, because measuring text needs fonts that a server may lack.
    private const int Padding = 4;
    private const int WidestColumn = 80;
    private const int WidestPortraitPage = 140;
    private const int LineHeight = 15;
    private const int TallestRow = 409;

    private static readonly XLColor Ink = XLColor.FromHtml("#1F3A5F");

    private readonly Dictionary<int, int> widths = [];
    private int nextRow = 1;

    public void AddTitle(string title)
    {
        nextRow += nextRow > 1 ? 1 : 0;
        var cell = sheet.Cell(nextRow++, 1);
        CellWriter.Write(cell, title);
        cell.Style.Font.SetBold().Font.SetFontSize(12).Font.SetFontColor(Ink);
    }

    public void Add(Table table)
    {
        var columns = table.Rows.Count > 0 ? table.Rows[0].Cells.Count : 0;
        var figures = Enumerable.Range(0, columns).Where(table.HoldsFigures).ToHashSet();
        if (table.Headers.Count > 0)
        {
            // A header wraps at its spaces, so that a long one does not widen a column of times.
            FitLines(table.Headers.Any(header => header.Contains(' ', StringComparison.Ordinal)) ? 2 : 1);
            AddRow([.. table.Headers], figures, header => header.Split(' ').Max(Display.Width) + 1)
                .Alignment.SetWrapText().Font.SetBold().Font.SetFontColor(XLColor.White).Fill.SetBackgroundColor(Ink);
        }

        foreach (var row in table.Rows)
        {
            FitLines((row.Cells.Max(cell => Display.Width(cell.Text)) / (WidestColumn - Padding)) + 1);
            Tint(AddRow(row.Cells, figures, Display.Width), row.Tone);
        }

        if (table.Note is not null)
        {
            AddParagraph(table.Note);
        }
    }

    public void AddParagraph(string text)
    {
        CellWriter.Write(sheet.Cell(nextRow, 1), text);
        sheet.Range(nextRow, 1, nextRow, widths.Count).Merge().Style
            .Alignment.SetWrapText().Alignment.SetVertical(XLAlignmentVerticalValues.Top);
        FitLines((Display.Width(text) / widths.Values.Sum()) + 1);
        nextRow++;
    }

    public IXLWorksheet Finish()
    {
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

    /// <summary>Not every program fits a row to its wrapped text, and none does for a merged cell.</summary>
    private void FitLines(int lines) => sheet.Row(nextRow).Height = Math.Min(lines * LineHeight, TallestRow);

    private IXLStyle AddRow(IReadOnlyList<Cell> cells, HashSet<int> figures, Func<string, int> widthOf)
    {
        foreach (var (index, value) in cells.Index())
        {
            var cell = sheet.Cell(nextRow, index + 1);
            CellWriter.Write(cell, value);
            var width = widthOf(value.Text) + Padding;
            widths[index + 1] = Math.Max(widths.GetValueOrDefault(index + 1), Math.Min(width, WidestColumn));
            cell.Style.Alignment
                .SetHorizontal(figures.Contains(index) ? XLAlignmentHorizontalValues.Right : XLAlignmentHorizontalValues.Left)
                .Alignment.SetIndent(1)
                .Alignment.SetWrapText(width > WidestColumn);
        }

        return sheet.Range(nextRow, 1, nextRow++, cells.Count).Style
            .Alignment.SetVertical(XLAlignmentVerticalValues.Center)
            .Border.SetBottomBorder(XLBorderStyleValues.Thin)
            .Border.SetBottomBorderColor(XLColor.LightGray);
    }

    private static IXLStyle Tint(IXLStyle style, Tone tone) => tone switch
    {
        Tone.Faint => style.Font.SetFontColor(XLColor.DimGray),
        Tone.Shaded => style.Fill.SetBackgroundColor(XLColor.FromHtml("#E3EEE3")),
        Tone.Alert => style.Font.SetBold().Font.SetFontColor(XLColor.FromHtml("#A31515")),
        Tone.Total => style.Font.SetBold(),
        _ => style,
    };
}
