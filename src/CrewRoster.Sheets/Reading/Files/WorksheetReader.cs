using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using Xlsx = DocumentFormat.OpenXml.Spreadsheet;

namespace CrewRoster.Sheets.Reading.Files;

/// <summary>Streams one worksheet into a grid.</summary>
internal sealed class WorksheetReader(WorkbookValues values, CellBudget budget)
{
    private readonly GridBuilder grid = new(budget);
    private Line row = new(0);
    private int column;

    public Grid Read(string name, WorksheetPart part)
    {
        using var reader = OpenXmlReader.Create(part);
        while (reader.Read())
        {
            if (reader.IsStartElement && reader.ElementType == typeof(Xlsx.Row))
            {
                StartRow(reader.Attributes);
            }
            else if (reader.IsStartElement && reader.ElementType == typeof(Xlsx.Cell))
            {
                Add((Xlsx.Cell)reader.LoadCurrentElement()!);
            }
            else if (reader.IsStartElement && reader.ElementType == typeof(Xlsx.MergeCell))
            {
                Merge(((Xlsx.MergeCell)reader.LoadCurrentElement()!).Reference?.Value ?? "");
            }
        }

        return grid.Build(name);
    }

    private static (int Row, int Column) Parse(string reference)
    {
        var letters = reference.TakeWhile(char.IsAsciiLetter).Count();
        return int.TryParse(reference.AsSpan(letters), out var number) && Cell.NumberOfColumn(reference[..letters]) is { } position
            ? (number, position)
            : throw new InvalidDataException();
    }

    private void StartRow(IReadOnlyList<OpenXmlAttribute> attributes)
    {
        string? Attribute(string name) => attributes.FirstOrDefault(attribute => attribute.LocalName == name).Value;
        var number = int.TryParse(Attribute("r"), out var given) ? given : row.Number + 1;
        budget.CheckRow(number);
        row = number > row.Number
            ? new Line(number) { IsHidden = Attribute("hidden") is "1" or "true" }
            : throw new InvalidDataException();
        column = 0;
    }

    private void Add(Xlsx.Cell source)
    {
        var next = source.CellReference?.Value is { } reference ? Parse(reference).Column : column + 1;
        column = next > column ? next : throw new InvalidDataException();
        grid.Add(row, values.ToCell(source, row.Number, column));
    }

    private void Merge(string range)
    {
        var corners = range.Split(':');
        var (top, left) = Parse(corners[0]);
        grid.FillDown(top, Parse(corners[^1]).Row, left);
    }
}
