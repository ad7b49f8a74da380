using CrewRoster.V1;

namespace CrewRoster.Reports.Tables;

/// <summary>The penalty by rule, beside that of the roster in use when the result is an improvement.</summary>
internal static class RuleTable
{
    public static Table Of(CheckedExport export)
    {
        var (say, after, before) = (export.Say, export.Evaluation, export.Result.Before);
        var (times, penalty) = (say["Times", "횟수"], say["Penalty", "벌점"]);
        string[] figures = before is null
            ? [times, penalty]
            :
            [
                say["Times before", "이전 횟수"], say["Times after", "이후 횟수"],
                say["Penalty before", "이전 벌점"], say["Penalty after", "이후 벌점"],
            ];
        var rules = after.RuleTotals.Concat(before?.RuleTotals ?? []).DistinctBy(total => total.RuleId);
        var rows = rules.Select(rule => RowOf(rule, export)).Append(new Row(
            [say["Total", "합계"], "", "", .. Figures(Sum(before), Sum(after)!), Cell.Empty], Tone.Total));
        return new Table(
            say["Penalty by rule", "규칙별 벌점"],
            [say["Rule", "규칙"], say["Checks", "내용"], say["Type", "구분"], .. figures, say["Share", "비중"]],
            [.. rows]);
    }

    private static Row RowOf(RuleTotal rule, CheckedExport export)
    {
        var (before, after) = (Find(export.Result.Before), Find(export.Evaluation)!);
        var share = after.Penalty > 0 ? Cell.Share(after.Penalty / Math.Max(after.Penalty, export.Evaluation.Penalty)) : Cell.Empty;
        var neverBroken = after.Count == 0 && before is not { Count: > 0 };
        var tone = neverBroken ? Tone.Faint : after.Count > 0 && rule.Hard ? Tone.Alert : Tone.Plain;
        var caption = RuleCaptions.Of(rule.Kind, export.Say);
        return new Row([Display.Text(rule.RuleId), caption, export.Say.Hardness(rule.Hard), .. Figures(before, after), share], tone);

        RuleTotal? Find(Evaluation? evaluation) =>
            evaluation is null ? null : evaluation.RuleTotals.FirstOrDefault(total => total.RuleId == rule.RuleId) ?? new();
    }

    private static RuleTotal? Sum(Evaluation? evaluation) => evaluation is null
        ? null
        : new RuleTotal { Count = (long)evaluation.RuleTotals.Sum(total => (double)total.Count), Penalty = evaluation.Penalty };

    private static Cell[] Figures(RuleTotal? before, RuleTotal after) => before is null
        ? [Cell.Count(after.Count), Cell.Penalty(after.Penalty)]
        : [Cell.Count(before.Count), Cell.Count(after.Count), Cell.Penalty(before.Penalty), Cell.Penalty(after.Penalty)];
}
