using System.Xml;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using Xlsx = DocumentFormat.OpenXml.Spreadsheet;

namespace CrewRoster.Sheets.Reading.Files;

/// <summary>
/// Reads .xlsx with the Open XML SDK's streaming reader. Nothing is built for a range, so a style or a merge over
/// a million rows costs nothing, and no formula is ever run.
/// </summary>
internal static class WorkbookFile
{
    public static List<Grid> Read(byte[] content, string worksheet, Findings findings)
    {
        try
        {
            WorkbookGuard.Check(content, findings);
            using var document = SpreadsheetDocument.Open(new MemoryStream(content), isEditable: false);
            var book = document.WorkbookPart ?? throw new InvalidDataException();
            var values = new WorkbookValues(book);
            var budget = new CellBudget(findings.File);
            var sheets = Worksheets(book);
            WorksheetChoice.Check(worksheet, [.. sheets.Select(sheet => sheet.Name)], findings);
            return [.. sheets.Where(sheet => WorksheetChoice.Takes(worksheet, sheet.Name, sheet.IsShown))
                .Select(sheet => new WorksheetReader(values, budget).Read(sheet.Name, sheet.Part))];
        }
        catch (Exception error) when (error is InvalidDataException or IOException or XmlException or OpenXmlPackageException
            or FormatException or ArithmeticException or InvalidOperationException or ArgumentException or NotSupportedException
            or KeyNotFoundException or InvalidCastException)
        {
            // The library's own message may quote a cell.
            throw ForeignFormats.Damaged(findings);
        }
    }

    /// <summary>Loads the elements of the given types one at a time.</summary>
    public static IEnumerable<OpenXmlElement> Stream(OpenXmlPart? part, params Type[] types)
    {
        if (part is null)
        {
            yield break;
        }

        using var reader = OpenXmlReader.Create(part);
        while (reader.Read())
        {
            if (reader.IsStartElement && types.Contains(reader.ElementType) && reader.LoadCurrentElement() is { } element)
            {
                yield return element;
            }
        }
    }

    private static List<(string Name, bool IsShown, WorksheetPart Part)> Worksheets(WorkbookPart book) =>
    [
        .. (from sheet in Stream(book, typeof(Xlsx.Sheet)).Cast<Xlsx.Sheet>()
            let part = book.GetPartById(sheet.Id?.Value ?? "") as WorksheetPart
            where part is not null
            select (Name: sheet.Name?.Value ?? "", IsShown: sheet.State?.InnerText is null or "visible", Part: part))
            .DistinctBy(sheet => sheet.Part),
    ];
}
