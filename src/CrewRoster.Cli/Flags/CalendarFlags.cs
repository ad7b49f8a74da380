using System.CommandLine;
using CrewRoster.Cli.Client;
using CrewRoster.Reports;
using CrewRoster.V1;

namespace CrewRoster.Cli.Flags;

/// <summary>Which crew's duties an .ics file lists, and when.</summary>
internal sealed class CalendarFlags : FlagGroup
{
    private readonly Option<string> _from;
    private readonly Option<string> _to;
    private readonly Option<string> _cycleDay;
    private readonly Option<string> _timeZone;

    public CalendarFlags()
        : base("Calendar (all four, with --out FILE.ics)")
    {
        _from = Once("--from", "DATE", "The first date, such as 2027-01-01.");
        _to = Once("--to", "DATE", "The last date.");
        _cycleDay = Once("--cycle-day", "N", "The day of the cycle that the crew works on the first date.");
        _timeZone = Once("--time-zone", "ZONE", "Such as Asia/Seoul.");
    }

    public CalendarOptions? Read(Invocation run, bool wanted)
    {
        Option<string>[] flags = [_from, _to, _cycleDay, _timeZone];
        var wrong = flags.Where(flag => run.Value(flag) is null == wanted).Select(flag => flag.Name).ToList();
        if (wrong.Count > 0)
        {
            run.Refuse(wanted
                ? $"A calendar also needs {string.Join(", ", wrong)}. "
                    + "For example: --from 2027-01-01 --to 2027-03-31 --cycle-day 1 --time-zone Asia/Seoul."
                : $"Only a calendar uses {string.Join(", ", wrong)}. Add --out FILE.ics.");
        }

        if (wrong.Count > 0 || !wanted)
        {
            return null;
        }

        var calendar = new CalendarOptions { FromDate = run.Value(_from), ToDate = run.Value(_to), TimeZone = run.Value(_timeZone) };
        calendar.CycleDay = 1;
        run.IfNumber<int>(_cycleDay, day => calendar.CycleDay = day);
        try
        {
            RosterWriter.CheckOptions(new ExportRosterRequest { Format = ExportFormat.Ics, Calendar = calendar });
        }
        catch (ExportException e)
        {
            e.Faults.ToList().ForEach(fault => run.Refuse($"{FieldLabel.Of(fault.Field, null)}: {fault.Message}"));
        }

        return calendar;
    }
}
