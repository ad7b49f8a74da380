using CrewRoster.V1;

namespace CrewRoster.Reports.Tables;

/// <summary>The penalty by rule. Beside an earlier roster's, it shows which rules the gain comes from.</summary>
internal static class RuleTable
{
    /// <summary>The share of the gain from which one rule is named.</summary>
    private const double MostOfTheGain = 0.5;

    public static Table Of(RosterReport report, Scores scores)
    {
        var (now, earlier) = scores;
        Cell[] figures = earlier is null
            ? report.Headers("times", "penalty", "share")
            : [.. report.Headers("times"), report.EarlierName, .. report.Headers("times"), report.LaterName, .. report.Headers("change", "of-gain")];
        var rows = Pairs(scores).Select(pair => RowOf(pair.Now, pair.Earlier, scores, report));
        var total = new Row([report.Say("total"), "", "", .. Figures(Sum(now), earlier is null ? null : Sum(earlier), scores)[..^1], ""], Tone.Total);
        return new Table(report.Say("rules.title"), [.. report.Headers("rule", "checks", "allowed"), .. figures], [.. rows, total])
        {
            Note = MainGain(report, scores),
        }.WithoutEmptyColumns();
    }

    private static string? MainGain(RosterReport report, Scores scores)
    {
        if (scores is not (var now, { } earlier) || earlier.Penalty <= now.Penalty || now.RuleTotals.Count < 2)
        {
            return null;
        }

        var (after, before) = Pairs(scores).MaxBy(pair => pair.Earlier!.Penalty - pair.Now.Penalty)!;
        var share = (before!.Penalty - after.Penalty) / (earlier.Penalty - now.Penalty);
        return share <= MostOfTheGain ? null : report.Say(
            "rules.main-gain", ("rule", after.RuleId), ("share", Shown.Percent(share, 0)),
            ("before", Math.Max(0, earlier.Penalty - before.Penalty)), ("after", Math.Max(0, now.Penalty - after.Penalty)));
    }

    /// <summary>A rule that only one of the rosters was scored by costs the other nothing.</summary>
    private static IEnumerable<Pair> Pairs(Scores scores)
    {
        return scores.Now.RuleTotals.Concat(scores.Earlier?.RuleTotals ?? []).DistinctBy(rule => rule.RuleId)
            .Select(rule => new Pair(In(scores.Now, rule), scores.Earlier is null ? null : In(scores.Earlier, rule)));

        static RuleTotal In(Evaluation evaluation, RuleTotal rule) =>
            evaluation.RuleTotals.FirstOrDefault(total => total.RuleId == rule.RuleId) ?? new(rule) { Count = 0, Penalty = 0 };
    }

    private static Row RowOf(RuleTotal now, RuleTotal? earlier, Scores scores, RosterReport report)
    {
        var tone = now.Hard && now.Count > now.Allowed ? Tone.Bad : now.Count > 0 || earlier is { Count: > 0 } ? Tone.Plain : Tone.Faint;
        var caption = report.Language.Sentences.GetValueOrDefault("kind." + now.Kind) ?? now.Kind.Replace('_', ' ');
        return new(
            [
                now.Hard ? report.Say("rules.hard", ("rule", now.RuleId)) : now.RuleId,
                Cell.Prose(now.Source.Length > 0 ? $"{caption} ({now.Source})" : caption),
                now.Allowed > 0 ? Cell.Count(now.Allowed) : "",
                .. Figures(now, earlier, scores),
            ],
            tone);
    }

    private static Cell[] Figures(RuleTotal now, RuleTotal? earlier, Scores scores)
    {
        if (earlier is null)
        {
            var share = now.Penalty > 0 ? Cell.Share(now.Penalty / Math.Max(now.Penalty, scores.Now.Penalty)) : "";
            return [Cell.Count(now.Count), Cell.Penalty(now.Penalty), share];
        }

        var (change, gain) = (Math.Round(now.Penalty - earlier.Penalty, 2), Math.Round(scores.Earlier!.Penalty - scores.Now.Penalty, 2));
        var signed = Cell.Penalty(change) with { Text = (change > 0 ? "+" : "") + Shown.Penalty(change) };
        return
        [
            Cell.Count(earlier.Count), Cell.Penalty(earlier.Penalty), Cell.Count(now.Count), Cell.Penalty(now.Penalty),
            change == 0 ? "" : signed.In(change < 0 ? Tone.Good : Tone.Caution),
            change == 0 || gain <= 0 ? "" : Cell.Share(-change / gain),
        ];
    }

    private static RuleTotal Sum(Evaluation evaluation) =>
        new() { Count = (long)evaluation.RuleTotals.Sum(total => (double)total.Count), Penalty = evaluation.Penalty };

    private sealed record Pair(RuleTotal Now, RuleTotal? Earlier);
}
