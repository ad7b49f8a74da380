using CrewRoster.Core.Model;
using CrewRoster.Sheets.Reading.Layout;
using CrewRoster.Sheets.Reading.Values;
using CrewRoster.V1;

namespace CrewRoster.Sheets.Reading.Duties;

/// <summary>Reads all that a sheet says of a duty on one day type: its times and hours, or that it does not run.</summary>
internal sealed class TimesReader(Sheet sheet, ReadOptions options)
{
    private const int LongDuty = 12 * 60;

    private readonly TimeCells cells = new(sheet);
    private readonly Findings findings = sheet.Findings;

    /// <summary>The source's times and hours. After a fault it has no span.</summary>
    public Timing Read(Source source, bool fillsTwoDays)
    {
        var span = WithAllowances(source, new Spans(cells, findings).Read(source.Slot, source.Columns));
        int? Hours(Field field) => cells.Duration(source.Slot, field, source.Columns, span?.Length ?? 0);
        var (work, night, paid) = (Hours(Field.Work), Hours(Field.Night), Hours(Field.Paid));
        return new(span is { } written && !sheet.IsExported ? Settle(source, written, fillsTwoDays, work, paid) : span, work, night, paid);
    }

    /// <summary>What a source with no times says: that the duty does not run, or null if it keeps its own times.</summary>
    public DayTypeTimes? ReadEmpty(Source source)
    {
        var marks = source.Slot.Clocks(source.Columns).Clocks.Select(clock => clock.Cell).Where(cell => !cell.IsBlank).ToList();
        marks.AddRange(new[] { source[Field.Id] }.Where(id => (source.Columns is not null && Markers.KindOf(id.Text) == CellRole.Rest) || Markers.IsNotRunning(id.Text)));
        var notRunning = new DayTypeTimes { DayType = source.DayType, NotRunning = true };
        if (marks.Exists(mark => Markers.IsNotRunning(mark.Text)))
        {
            return notRunning;
        }

        if (marks is [var code, ..])
        {
            var isOff = Markers.KindOf(code.Text) == CellRole.Rest;
            findings.Warn(isOff ? "NO_TIMES_ON_DAY_TYPE" : "NO_TIMES_ON_DAY_TYPE.code", code, ("code", SheetFault.Quote(code.Text)));
            return isOff ? notRunning : null;
        }

        // A column has a cell for every duty, but a row is there only because someone wrote it.
        if (source.Columns is null && source.Slot.Entry.Columns is { MainDayType: null, DayTypes.Count: 0 } && !Markers.IsStandby(source.Slot.Id))
        {
            findings.Warn("NO_TIMES_ON_DAY_TYPE.row", source.Slot.Entry.Id, ("id", SheetFault.Quote(source.Slot.Id)), ("dayType", SheetFault.Printable(source.DayType)));
            return notRunning;
        }

        return null;
    }

    private Span? WithAllowances(Source source, Span? trains)
    {
        if (trains is not var (on, off) || !source.Slot.Entry.HasLegs(source.Columns))
        {
            return trains;
        }

        var (before, after) = (options.SignOnAllowance ?? 0, options.SignOffAllowance ?? 0);
        options.UsedAllowances = true;
        findings.Warn(options.SignOnAllowance is null ? "TIMES_FROM_TRAINS" : "TIMES_FROM_TRAINS.allowed", source[Field.SignOn], ("before", before), ("after", after));
        if (on < before)
        {
            findings.Fault(source[Field.SignOn], "With the allowance, the duty signs on before midnight, on the day before.", "Give it a sign-on of its own.");
            return null;
        }

        return new(on - before, off + after);
    }

    /// <summary>A sign-off just after the sign-on may be on the next day. The hours tell, or else the cells.</summary>
    private Span Settle(Source source, Span span, bool fillsTwoDays, int? work, int? paid)
    {
        bool Fits(int? hours, Span within) => hours <= within.Length + InputLimits.WorkOverSpanMinutes;
        var hours = work ?? paid;
        var byHours = span.Off < TimeText.Day && !Fits(hours, span) && Fits(hours, span.DayLonger) && hours >= (span.MayEndNextDay ? LongDuty : TimeText.Day);
        var id = ("id", SheetFault.Quote(source.Slot.Id));
        if (byHours || (fillsTwoDays && span.MayEndNextDay && !Fits(work, span)))
        {
            span = span.DayLonger;
            findings.Warn(byHours ? "ENDS_NEXT_DAY.hours" : "ENDS_NEXT_DAY", source[Field.SignOff], id, ("minutes", span.Length));
        }
        else if (span is { Length: < 60, MayEndNextDay: true } && work is null && !options.HasOrder)
        {
            findings.Warn("UNLIKELY_TIMES.short", source[Field.SignOff], id, ("minutes", span.Length), ("later", span.DayLonger.Off));
        }

        if (paid > (2 * span.Length) + InputLimits.WorkOverSpanMinutes)
        {
            findings.Warn("UNLIKELY_TIMES.paid", source[Field.Paid], ("minutes", paid.Value));
        }

        return span;
    }
}
