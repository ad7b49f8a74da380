using CrewRoster.V1;

namespace CrewRoster.Reports.Tables;

/// <summary>Each place where a rule is broken: hard rules first, then by day.</summary>
internal static class ViolationTable
{
    /// <summary>Bounds the size of a file. Two hundred rules on the largest depot could give forty times as many.</summary>
    private const int MostListed = 10_000;

    public static IEnumerable<Violation> Listed(Evaluation evaluation) =>
        evaluation.Violations.OrderByDescending(violation => violation.Hard).ThenBy(violation => violation.Day).Take(MostListed);

    public static Table Of(CheckedExport export)
    {
        var (say, count) = (export.Say, export.Evaluation.Violations.Count);
        string[] headers =
        [
            say["Day", "순번"], say["Rule", "규칙"], say["Type", "구분"], say["Duties", "다이아"],
            say["Measured", "측정값"], say["Limit", "기준"], say["Penalty", "벌점"], say["Explanation", "설명"],
        ];
        var rows = Listed(export.Evaluation).Select(violation => RowOf(violation, say));
        return new Table(say["Violations", "위반사항"], headers, [.. rows])
        {
            Note = count switch
            {
                0 => say["No rule is broken.", "위반한 규칙이 없습니다."],
                > MostListed => say[$"{count - MostListed} more are not listed.", $"{count - MostListed}건은 생략했습니다."],
                _ => null,
            },
        };
    }

    private static Row RowOf(Violation violation, Wording say) => new(
        [
            Cell.Count(violation.Day), Display.Text(violation.RuleId), say.Hardness(violation.Hard), Duties(violation),
            Amount(violation.Measured, violation.Unit), Amount(violation.Limit, violation.Unit),
            Cell.Penalty(violation.Penalty), Display.Text(violation.Message),
        ],
        violation.Hard ? Tone.Alert : Tone.Plain);

    private static string Duties(Violation violation) => Display.Text(string.Join(", ", violation.DutyIds));

    private static Cell Amount(long amount, Unit unit) => unit switch
    {
        Unit.MinuteOfDay when amount is >= 0 and < int.MaxValue => Cell.Clock((int)amount),
        Unit.Minutes when amount > int.MinValue => Cell.Hours(amount),
        _ => Cell.Count(amount),
    };
}
