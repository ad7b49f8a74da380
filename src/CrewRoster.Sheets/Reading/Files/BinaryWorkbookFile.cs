using System.Globalization;
using CrewRoster.Sheets.Reading.Values;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace CrewRoster.Sheets.Reading.Files;

/// <summary>Reads an Excel 97-2003 workbook with ExcelDataReader, into the same cells as an .xlsx gives.</summary>
internal static class BinaryWorkbookFile
{
    private const int FirstCustomFormat = 164;

    // The library visits every cell of a worksheet's range, filled or not.
    private const long MostVisited = 20_000_000;

    private static readonly DateTime MacEpoch = new(1904, 1, 1);

    public static List<Grid> Read(byte[] content, string worksheet, Findings findings)
    {
        TextDecoder.RegisterCodePages();
        try
        {
            using var reader = ExcelReaderFactory.CreateBinaryReader(new MeteredStream(content));
            return Read(reader, worksheet, findings);
        }
        catch (InvalidPasswordException)
        {
            throw ForeignFormats.Encrypted(findings);
        }
        catch (Exception error) when (error is not SheetException)
        {
            // The library checks little, so damage may surface as any exception.
            throw findings.Refusal("This is a damaged .xls workbook, or another binary office file.", ForeignFormats.SaveAs);
        }
    }

    private static List<Grid> Read(IExcelDataReader reader, string worksheet, Findings findings)
    {
        var (budget, formats, visited) = (new CellBudget(findings.File), new NumberFormats(), 0L);
        List<string> names = [];
        List<Grid> grids = [];
        do
        {
            names.Add(reader.Name ?? "");
            visited += reader.RowCount * (reader.FieldCount + 1L);
            if (visited > MostVisited || names.Count > ReadLimits.WorkbookParts)
            {
                throw ReadLimits.TooLarge(findings.File, "The workbook has more worksheets, or larger ones, than the limit.");
            }

            if (WorksheetChoice.Takes(worksheet, names[^1], reader.VisibleState == "visible"))
            {
                grids.Add(Worksheet(reader, budget, formats).Build(names[^1]));
            }
        }
        while (reader.NextResult());

        WorksheetChoice.Check(worksheet, names, findings);
        return grids;
    }

    private static GridBuilder Worksheet(IExcelDataReader reader, CellBudget budget, NumberFormats formats)
    {
        var grid = new GridBuilder(budget);
        for (var number = 1; reader.Read(); number++)
        {
            budget.CheckRow(number);
            var row = new Line(number) { IsHidden = reader.RowHeight == 0 };
            for (var index = 0; index < reader.FieldCount; index++)
            {
                if (!reader.IsDBNull(index) || reader.GetCellError(index) is not null)
                {
                    grid.Add(row, ToCell(reader, index, new Cell(number, index + 1, ""), formats));
                }
            }
        }

        foreach (var range in reader.MergeCells ?? [])
        {
            grid.FillDown(range.FromRow + 1, range.ToRow + 1, range.FromColumn + 1);
        }

        return grid;
    }

    private static Cell ToCell(IExcelDataReader reader, int index, Cell cell, NumberFormats formats)
    {
        var id = Math.Max(0, reader.GetNumberFormatIndex(index));
        Cell Formatted(double number) => formats.Apply(cell, number, (uint)id, id >= FirstCustomFormat ? reader.GetNumberFormatString(index) : null);
        return reader.GetValue(index) switch
        {
            null => cell with { Raw = $"#{reader.GetCellError(index)}", Kind = CellKind.Broken },
            string text => cell with { Raw = text },
            bool truth => cell with { Raw = truth ? "TRUE" : "FALSE" },
            TimeSpan length => Formatted(length.TotalDays),
            DateTime moment => Formatted(Serial(moment)),
            var number => Formatted(Convert.ToDouble(number, CultureInfo.InvariantCulture)),
        };
    }

    // The library gives a time cell as a moment in the first days of the workbook's calendar.
    private static double Serial(DateTime moment) => (moment - MacEpoch).TotalDays is >= 0 and < TimeText.FirstRealDate and var days
        ? days
        : moment.ToOADate() is var serial && serial <= TimeText.FirstRealDate ? serial - 1 : serial;

    /// <summary>Ends a reading that goes round in circles, as a damaged chain of sectors makes it.</summary>
    private sealed class MeteredStream(byte[] content) : MemoryStream(content, writable: false)
    {
        private long allowance = (16L * content.Length) + ReadLimits.Megabyte;

        public override int Read(byte[] buffer, int offset, int count) =>
            (allowance -= Math.Max(count, 1)) < 0 ? throw new InvalidDataException() : base.Read(buffer, offset, count);
    }
}
