using CrewRoster.Core.Calendar;
using CrewRoster.Core.Model;
using CrewRoster.Messages.Validation;

namespace CrewRoster.Reports.Tables;

/// <summary>A daily roster as data, a row a day, for the reader to take back. Columns are only ever added, after the older ones.</summary>
internal static class DutyTable
{
    private const int MostColumns = 16_384;
    private const int MostCells = 2_000_000;

    public static Table Of(RosterReport report)
    {
        var days = report.Cycles.SelectMany(cycle => cycle.Days.Select(day => new Day(cycle, day))).ToList();
        var columns = Columns(report, [.. days.Select(day => day.Duty).OfType<Duty>()]).Take(MostColumns + 1).ToList();
        if (columns.Count > MostColumns || (long)columns.Count * days.Count > MostCells)
        {
            throw RpcErrors.Invalid("duties", $"The table would have over {MostCells} cells or {MostColumns} columns; use fewer names of day types.");
        }

        var used = columns.FindAll(column => column.Always || days.Exists(day => column.Read(day).Text.Length > 0));
        var rows = days.Select(day => new Row(used.ConvertAll(column => column.Read(day)), day.Cell.Kind == DayKind.Rest ? Tone.Rest : Tone.Plain));
        return new(report.Say("roster"), used.ConvertAll(column => (Cell)column.Header), [.. rows]);
    }

    private static IEnumerable<Column> Columns(RosterReport report, List<Duty> duties)
    {
        yield return new(report.Say("column.day"), day => Cell.Count(day.Cell.Day));
        yield return new(report.Say("column.id"), day => ((Cell)Shown.Mark(day.Cell)).In(day.Changed ? Tone.Changed : Tone.Plain));
        yield return Own("sign-on", duty => Cell.Clock(duty.SignOn));
        yield return Own("sign-off", duty => Cell.Clock(duty.SignOff));
        yield return Own("work", duty => Cell.Hours(duty.Work));
        yield return Own("night", duty => Cell.Hours(duty.Night));
        yield return Own("paid", duty => Cell.Hours(duty.Paid));
        yield return new(report.Say("column.kind"), day => report.Say($"day-kind.{day.Cell.Kind}".ToLowerInvariant()));
        var dayTypes = duties.SelectMany(duty => duty.Timetable?.Given.ToArray() ?? []).Select(times => times.Name).Distinct();
        foreach (var column in dayTypes.SelectMany(name => OfDayType(name, report)))
        {
            yield return column;
        }

        var eligible = report.Duties.Where(duty => duty.Groups.Count > 0).ToDictionary(duty => duty.Id, duty => string.Join(';', duty.Groups));
        var saturday = report.Depot.Saturday == V1.Saturday.Unspecified ? "" : report.Language.Term($"{report.Depot.Saturday}".ToLowerInvariant());
        yield return Own("class", duty => Shown.Class(duty.Class.Name, report.Language));
        yield return new(report.Say("column.group"), day => day.Cycle.Name, Always: false);
        yield return Own("groups", duty => eligible.GetValueOrDefault(duty.Id, "")) with { Always = false };
        yield return new(report.Say("column.saturday-as"), day => ReferenceEquals(day.Duty, duties[0]) ? saturday : "", Always: false);
        yield return new(report.Say("column.in-use"), day => day.Cycle.InUse.Held(day.Cell.Day) ?? "", Always: false);

        Column Own(string key, Func<Duty, Cell> read) => new(report.Say("column." + key), day => day.Duty is { } duty ? read(duty) : "");
    }

    /// <summary>Hours are written only where the times do not give them.</summary>
    private static Column[] OfDayType(string name, RosterReport report)
    {
        Cell off = report.Say("not-running");
        return
        [
            Other("sign-on", (_, times) => times.Runs ? Cell.Clock(times.SignOn) : off) with { Always = true },
            Other("sign-off", (_, times) => times.Runs ? Cell.Clock(times.SignOff) : off) with { Always = true },
            Other("id", (_, times) => times.DutyId ?? ""),
            Hours("work", times => times.Work),
            Hours("night", times => times.Night),
            Hours("paid", times => times.Paid),
        ];

        Column Hours(string key, Func<DayTimes, int> read) => Other(key, (duty, times) =>
            times.Runs && DutyDefaults.Complete(duty, name, times.SignOn, times.SignOff) != times with { DutyId = null } ? Cell.Hours(read(times)) : "");

        Column Other(string key, Func<Duty, DayTimes, Cell> read) => new(
            $"{name} {report.Say("column." + key)}",
            day => day.Duty is { } duty && Given(duty, name) is { } times ? read(duty, times) : "",
            Always: false);
    }

    private static DayTimes? Given(Duty duty, string dayType)
    {
        foreach (var times in duty.Timetable is { } timetable ? timetable.Given : [])
        {
            if (times.Name == dayType)
            {
                return times;
            }
        }

        return null;
    }

    private sealed record Column(string Header, Func<Day, Cell> Read, bool Always = true);

    private sealed record Day(CycleReport Cycle, CycleDay Cell)
    {
        /// <summary>The one that signs on.</summary>
        public Duty? Duty => Cell.Kind == DayKind.Duty ? Cell.Duty : null;

        public bool Changed => Cycle.InUse.Held(Cell.Day) is not null;
    }
}
