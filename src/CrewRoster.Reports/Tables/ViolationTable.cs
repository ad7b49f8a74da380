using CrewRoster.Messages.Text;
using CrewRoster.V1;

namespace CrewRoster.Reports.Tables;

/// <summary>Each place where a rule is broken: hard rules first, then by day.</summary>
internal static class ViolationTable
{
    /// <summary>Bounds the size of a file. Two hundred rules on the largest depot could give forty times as many.</summary>
    private const int MostListed = 10_000;

    public static IEnumerable<Violation> Listed(Evaluation evaluation) =>
        evaluation.Violations.OrderByDescending(violation => violation.Hard).ThenBy(violation => violation.Day).Take(MostListed);

    /// <summary>With a column for the group, if there are several.</summary>
    public static Table Of(RosterReport report, IReadOnlyList<CycleReport> cycles)
    {
        var named = cycles.Count > 1 ? 1 : 0;
        var rows = cycles.SelectMany(cycle => Listed(cycle.Evaluation).Select(violation => RowOf(violation, cycle, report)))
            .Select(row => row with { Cells = [.. row.Cells.Skip(1 - named)] }).ToList();
        var unlisted = cycles.Sum(cycle => cycle.Evaluation.Violations.Count) - rows.Count;
        var headers = report.Headers("group", "day", "rule", "type", "duties", "measured", "limit", "penalty", "explanation");
        return new(report.Say("violations.title"), headers[(1 - named)..], rows)
        {
            Note = rows.Count == 0 ? report.Say("violations.none") : unlisted > 0 ? report.Say("violations.more", ("count", unlisted)) : null,
        };
    }

    /// <summary>Only where each is and what it says, in the order of the cycle.</summary>
    public static Table Briefly(RosterReport report, CycleReport cycle) => Table.Bare(
        cycle.Evaluation.Violations.Select(violation => new Row([Place(violation, cycle, report), Sentence(violation, report)])));

    /// <summary>For a table that has no column for the rule's type.</summary>
    public static Cell Sentence(Violation violation, RosterReport report) => violation.Hard
        ? Cell.Prose(report.Say("violations.hard", ("sentence", report.Language.Say(violation)))).In(Tone.Bad)
        : Cell.Prose(report.Language.Say(violation)).In(Tone.Caution);

    private static Row RowOf(Violation violation, CycleReport cycle, RosterReport report) => new(
        [
            cycle.Name, Place(violation, cycle, report), violation.RuleId, report.Say(violation.Hard ? "hard" : "soft"),
            Cell.Prose(string.Join(", ", violation.DutyIds)), Amount(violation.Measured, violation.Unit), Amount(violation.Limit, violation.Unit),
            Cell.Penalty(violation.Penalty), Cell.Prose(report.Language.Say(violation)),
        ],
        violation.Hard ? Tone.Bad : Tone.Plain);

    private static Cell Place(Violation violation, CycleReport cycle, RosterReport report) =>
        report.IsWeekly ? WeekTable.Place(violation.Day, cycle, report) : Cell.Count(violation.Day);

    private static Cell Amount(long amount, Unit unit) => unit switch
    {
        Unit.MinuteOfDay when amount is >= 0 and < int.MaxValue => Cell.Clock((int)amount),
        Unit.Minutes when amount > int.MinValue => Cell.Hours(amount),
        _ => Cell.Count(amount),
    };
}
