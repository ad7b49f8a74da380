using CrewRoster.Core.Text;
using CrewRoster.Sheets.Reading.Files;

namespace CrewRoster.Sheets.Reading.Values;

/// <summary>Reads the cells of a column of times or of durations, and reports those that are neither.</summary>
internal sealed class TimeColumn(NumberStyle style, bool isDuration, Findings findings)
{
    /// <summary>The cell's time, or null after a fault. The cell is not blank.</summary>
    public Time? Read(Cell cell)
    {
        var number = BareNumbers.Parse(cell);
        var time = cell.Kind switch
        {
            CellKind.Time => TimeText.FromSerial(cell.Number),
            CellKind.Date or CellKind.Broken => null,
            _ when number is { } bare => BareNumbers.ToMinutes(bare, style) is { } minutes ? new Time(minutes) : null,
            _ => TimeText.Parse(Folding.Fold(cell.Text)),
        };
        if (time is not { } read || (isDuration && read.Date is not null))
        {
            Refuse(cell, number);
            return null;
        }

        if (read.Minutes % 1 != 0)
        {
            findings.Warn("SECONDS_ROUNDED", cell);
        }

        if (number is not null && style is NumberStyle.Dotted or NumberStyle.DayFraction)
        {
            var key = style == NumberStyle.Dotted ? "NUMBERS_AS_TIMES.dotted" : "NUMBERS_AS_TIMES.fraction";
            findings.Warn(key, cell, ("text", cell.Text), ("minutes", read.Minutes));
        }

        return read;
    }

    public static void RefuseBroken(Cell cell, Findings findings) => findings.Fault(
        cell, "The cell has an error, or a formula saved without its result.",
        "Correct it in a spreadsheet program and save again.");

    private void Refuse(Cell cell, BareNumber? number)
    {
        if (cell.Kind == CellKind.Broken)
        {
            RefuseBroken(cell, findings);
        }
        else if (number is { } odd && BareNumbers.IsOddAsHours(odd))
        {
            var asHours = TimeText.Format((int)Math.Round(odd.Value * 60));
            findings.Fault(
                cell,
                $"This is ambiguous: {odd.Whole}:{odd.Decimals}, or {asHours} as decimal hours.",
                isDuration ? "Write it with a colon, or add (h) to the header for decimal hours." : "Write it with a colon.");
        }
        else if (number?.Value < 1)
        {
            findings.Fault(
                cell, "This is ambiguous: hours, or a fraction of a day.", "Write it with a colon, or format the cell as a time.");
        }
        else if (isDuration)
        {
            findings.Fault(
                cell, "This is not a length of time.", "Write it as 8:30 or 8.5, or add (min) to the header for minutes.");
        }
        else
        {
            findings.Fault(cell, "This is not a time of day.", "Write it as 6:43, 0643, 6:43 PM or 24:42.");
        }
    }
}
