using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml;
using CrewRoster.Core.Text;
using CrewRoster.Sheets.Reading.Values;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using Xlsx = DocumentFormat.OpenXml.Spreadsheet;

namespace CrewRoster.Sheets.Reading.Files;

/// <summary>Gives each cell of an .xlsx workbook its value, from the shared strings and the styles.</summary>
internal sealed partial class WorkbookValues
{
    private const uint DateFormat = 14;
    private const uint TimeFormat = 46;

    private readonly List<string> strings;
    private readonly List<uint> styles = [];
    private readonly Dictionary<uint, string?> customFormats = [];
    private readonly NumberFormats formats = new();

    public WorkbookValues(WorkbookPart book)
    {
        strings = [.. WorkbookFile.Stream(book.SharedStringTablePart, typeof(Xlsx.SharedStringItem)).Select(TextOf)];
        foreach (var list in WorkbookFile.Stream(book.WorkbookStylesPart, typeof(Xlsx.NumberingFormats), typeof(Xlsx.CellFormats)))
        {
            styles.AddRange(Children(list, "xf").Select(FormatId));
            foreach (var format in Children(list, "numFmt"))
            {
                customFormats[FormatId(format)] = Attribute(format, "formatCode");
            }
        }
    }

    public Cell ToCell(Xlsx.Cell source, int row, int column)
    {
        var stored = source.CellValue?.Text ?? "";
        var cell = new Cell(row, column, stored);
        return source.DataType?.InnerText switch
        {
            "inlineStr" when source.InlineString is { } text => cell with { Raw = TextOf(text) },
            "str" when source.CellValue is not null => cell with { Raw = Unescape(stored) },
            _ when stored.Length == 0 && source.CellFormula is not null => cell with { Raw = "=…", Kind = CellKind.Broken },
            _ when stored.Length == 0 => cell,
            "s" => cell with { Raw = strings[int.Parse(stored, CultureInfo.InvariantCulture)] },
            "b" => cell with { Raw = stored == "0" ? "FALSE" : "TRUE" },
            "e" => cell with { Kind = CellKind.Broken },
            "d" => FromIso(cell),
            "inlineStr" => cell,
            _ => Formatted(cell, double.Parse(stored, CultureInfo.InvariantCulture), source.StyleIndex?.Value ?? 0),
        };
    }

    // HanCell wraps an entry with its own extensions, and a plain copy of it, in one AlternateContent.
    private static IEnumerable<OpenXmlElement> Children(OpenXmlElement parent, params string[] names) => parent.ChildElements.SelectMany(
        child => names.Contains(child.LocalName) ? [child]
            : child.LocalName == "AlternateContent" ? child.ChildElements.Select(branch => Children(branch, names).ToList()).LastOrDefault(found => found.Count > 0) ?? []
            : Enumerable.Empty<OpenXmlElement>());

    private static string? Attribute(OpenXmlElement element, string name) =>
        element.GetAttributes().FirstOrDefault(attribute => attribute.LocalName == name).Value;

    private static uint FormatId(OpenXmlElement element) => uint.Parse(Attribute(element, "numFmtId") ?? "0", CultureInfo.InvariantCulture);

    // Japanese workbooks keep a word's pronunciation beside it, which is no part of the text.
    private static string TextOf(OpenXmlElement item) =>
        Unescape(string.Concat(Children(item, "t", "r").SelectMany(part => part.LocalName == "t" ? [part] : Children(part, "t")).Select(text => text.InnerText)));

    private static string Unescape(string text) =>
        Escape().Replace(text, match => ((char)Convert.ToInt32(match.Groups[1].Value, 16)).ToString());

    // Strict Open XML stores 7:57 as 07:56:59.9999999999991, and 32:13 as PT32H13M0.000S.
    private Cell FromIso(Cell cell)
    {
        if (DateOnly.TryParseExact(cell.Text, "yyyy-MM-dd", out var date))
        {
            return formats.Apply(cell, date.ToDateTime(default).ToOADate(), DateFormat, null);
        }

        var time = cell.Text.StartsWith('P') ? new Time(XmlConvert.ToTimeSpan(cell.Text).TotalMinutes) : TimeText.Parse(Folding.Fold(cell.Text).TrimEnd('z'));
        return time is var (minutes, day) ? formats.Apply(cell, (day ?? 0) + (minutes / TimeText.Day), TimeFormat, null) : cell;
    }

    private Cell Formatted(Cell cell, double number, uint style)
    {
        var id = style < styles.Count ? styles[(int)style] : 0;
        return formats.Apply(cell, number, id, customFormats.GetValueOrDefault(id));
    }

    [GeneratedRegex("_x([0-9A-Fa-f]{4})_")]
    private static partial Regex Escape();
}
