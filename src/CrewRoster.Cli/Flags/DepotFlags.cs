using System.CommandLine;
using CrewRoster.V1;

namespace CrewRoster.Cli.Flags;

/// <summary>The flags that say what a sheet of duties leaves out, and name the files that go with it.</summary>
internal sealed class DepotFlags(FlagGroup group)
{
    private readonly Option<string[]> _dayTypes = group.Repeated(
        "--day-types", "[TYPE=]FILE", "A sheet of the duties' times on Saturdays, holidays and so on.");

    private readonly Option<string> _saturday = group.Once("--saturday", "holiday|weekday", "How Saturday counts. Default: as the sheet shows.");
    private readonly Option<string[]> _standby = group.Repeated("--standby", "8:30-17:30", "The hours of standbys that have no times.");
    private readonly Option<string> _before = group.Once("--sign-on-allowance", "MINUTES", "How long before its first train a duty signs on, if FILE has only trains.");
    private readonly Option<string> _after = group.Once("--sign-off-allowance", "MINUTES", "How long after its last train it signs off.");
    private readonly Option<string> _weekStarts = group.Once("--week-starts", "mon|sun", "The first day of a calendar week. Default: the sheet's.");
    private readonly Option<string> _step = group.Once("--step", "N", "The weeks from one crew to the next. Default: those in a line of the grid.");
    private readonly Option<string> _ties = group.Once("--ties", "FILE", "A sheet of pairs of duties that stay on consecutive days.");

    /// <summary>Fills in the request. Its further files get only their names, and are opened with FILE.</summary>
    public void Apply(Invocation run, ImportSheetRequest request)
    {
        request.DayTypes.Add(run.Values(_dayTypes).Select(text => !File.Exists(text) && text.Split('=', 2) is [[_, ..] type, var path]
            ? new SheetFile { DayType = type, FileName = path }
            : new SheetFile { FileName = text }));
        request.Ties = run.Value(_ties) is { } ties ? new SheetFile { FileName = ties } : null;
        request.Standby.Add(run.Values(_standby));
        run.IfNumber<int>(_before, minutes => request.SignOnAllowanceMinutes = minutes);
        run.IfNumber<int>(_after, minutes => request.SignOffAllowanceMinutes = minutes);
        request.Depot = new Depot
        {
            Saturday = Choice(run, _saturday, ("holiday", Saturday.Holiday), ("weekday", Saturday.Weekday)),
            WeekStarts = Choice(run, _weekStarts, ("mon", Weekday.Monday), ("sun", Weekday.Sunday)),
        };
        run.IfNumber<int>(_step, weeks => request.Depot.Step = weeks);
    }

    private static T Choice<T>(Invocation run, Option<string> flag, params (string Word, T Value)[] choices)
        where T : struct, Enum
    {
        if (run.Value(flag) is not { } text)
        {
            return default;
        }

        var found = Array.FindIndex(choices, choice => choice.Word.Equals(text, StringComparison.OrdinalIgnoreCase) || $"{choice.Value}".Equals(text, StringComparison.OrdinalIgnoreCase));
        if (found < 0)
        {
            run.Refuse(flag, text, $"Give {choices[0].Word} or {choices[1].Word}.");
        }

        return found < 0 ? default : choices[found].Value;
    }
}
