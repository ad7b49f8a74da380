using CrewRoster.Sheets.Reading.Files;
using CrewRoster.Sheets.Reading.Layout;
using CrewRoster.Sheets.Reading.Values;

namespace CrewRoster.Sheets.Reading.Duties;

/// <summary>A duty's entry, with the days after it that belong to it.</summary>
internal sealed class Slot(Entry entry)
{
    public Entry Entry { get; } = entry;

    public string Id { get; } = IdOf(entry);

    public List<Entry> Continuations { get; } = [];

    public int RestDays { get; set; }

    /// <summary>Some depots write the sign-off on the day that it happens.</summary>
    public (Cell Cell, int DaysLater) SignOff(string? dayType)
    {
        var own = Entry[Field.SignOff, dayType];
        return (own.IsBlank || own.Text == "~") && Continuations is [.., var last]
            && last[Field.SignOff, dayType].Text.Any(char.IsDigit)
            ? (last[Field.SignOff, dayType], Continuations.Count)
            : (own, 0);
    }

    private static string IdOf(Entry entry)
    {
        var kind = entry[Field.Kind];
        if (Markers.Stated(kind.Text) is null)
        {
            return entry.Id.Text;
        }

        // Spaces round an exported id are its own, unless the other cells have been padded too.
        var exact = entry.Columns.Header.IsExported && kind.Raw == kind.Text;
        return ExportedText.Of(exact ? entry.Id : entry.Id with { Raw = entry.Id.Text });
    }
}
