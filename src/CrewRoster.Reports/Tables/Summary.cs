using CrewRoster.Messages.Text;
using CrewRoster.V1;

namespace CrewRoster.Reports.Tables;

/// <summary>What a planner asks first of a roster.</summary>
internal static class Summary
{
    public static IEnumerable<Fact> Of(RosterReport report) => new[]
    {
        Penalty(report), Legality(report), Crews(report), GroupTable.Fairness(report), Bound(report), Guard(report), Figures(report), Changes(report),
    }.OfType<Fact>();

    /// <summary>The warnings, after the reason that no roster can be legal if there is one. Groups that have the same one share it.</summary>
    public static IEnumerable<string> Warnings(RosterReport report)
    {
        var reason = report.Result.Evaluation.Legal ? "" : Reason(report.Result, report.Language);
        var general = report.Result.Evaluation.Warnings.Select(warning => report.Language.Say(warning)).ToList();
        var ofGroups =
            from cycle in report.HasGroups ? report.Cycles : []
            from sentence in cycle.Evaluation.Warnings.Select(warning => report.Language.Say(warning)).Except(general)
            group cycle.Name by sentence into alike
            select report.Say(alike.Count() == 1 ? "groups.warning" : "groups.warning-of-several", ("names", alike.ToList()), ("sentence", alike.Key));
        return [.. reason.Length == 0 ? [] : new[] { report.Say("no-legal-roster", ("reason", reason)) }, .. general, .. ofGroups];
    }

    public static string Reason(SolveResult result, Core.Text.Language language) =>
        result.Reason is { } reason ? language.Say(reason) : result.OutcomeReason;

    private static Fact Penalty(RosterReport report)
    {
        var (now, earlier) = report.Scores;
        var value = Cell.Penalty(now.Penalty).In(Tone.Strong);
        if (earlier is null)
        {
            return new(report.Say("fact.penalty"), value);
        }

        var against = report.Say(report.IsImprovement ? "penalty.against-in-use" : "penalty.against-own-order", ("penalty", earlier.Penalty));
        var crews = now.Crews == earlier.Crews ? "" : " " + report.Say("penalty.with-crews", ("crews", earlier.Crews));
        var change = now.Penalty == earlier.Penalty || earlier.Penalty == 0 ? "" : " " + report.Say(
            now.Penalty < earlier.Penalty ? "penalty.lower" : "penalty.higher", ("share", Shown.Percent(Math.Abs(1 - (now.Penalty / earlier.Penalty)))));
        return new(report.Say("fact.penalty"), value, against + crews + change);
    }

    private static Fact Legality(RosterReport report)
    {
        var evaluation = report.Result.Evaluation;
        string[] broken =
        [
            .. evaluation.RuleTotals.Where(total => total.Hard && total.Count > total.Allowed)
                .Select(total => report.Say("legal.broken-rule", ("rule", total.RuleId), ("times", total.Count))),
        ];
        return new(
            report.Say("fact.legal"), YesOrNo(evaluation.Legal, report.Language),
            evaluation.Legal || broken.Length == 0 ? "" : report.Say("legal.breaks", ("rules", broken)), ": ");
    }

    public static Cell YesOrNo(bool legal, Core.Text.Language language) =>
        ((Cell)language.Say(legal ? "legal.yes" : "legal.no")).In(legal ? Tone.Good : Tone.Bad);

    private static Fact Crews(RosterReport report)
    {
        (string, object)[] size =
        [
            ("duties", report.Cycles.Sum(cycle => cycle.Cycle.Count)), ("groups", report.Cycles.Count),
            ("days", report.Cycles[0].Days.Count), ("weeks", report.Cycles[0].Cycle.Weeks),
        ];
        var remark = report.Say(report.Cycles.Count > 1 ? "crews.in-groups" : report.IsWeekly ? "crews.in-weeks" : "crews.in-days", size);
        return new(report.Say("fact.crews"), Cell.Count(report.Cycles.Sum(cycle => cycle.Cycle.Crews)), remark, " (");
    }

    private static Fact? Bound(RosterReport report) => report.Result is not { HasLowerBound: true } result ? null : new(
        report.Say("fact.bound"),
        Cell.Penalty(result.LowerBound).In(result.ProvenOptimal ? Tone.Good : Tone.Plain),
        result.ProvenOptimal ? report.Say("bound.proven") : report.Say("bound.gap", ("gap", Shown.Percent(result.Gap, 2))));

    private static Fact? Guard(RosterReport report)
    {
        var (name, keeps) = (report.Result.Guard, report.IsWeekly) switch
        {
            (V1.Guard.Pattern, true) => ("guard.pattern", "guard.weeks-pattern"),
            (V1.Guard.Pattern, false) => ("guard.pattern", "guard.pattern-keeps"),
            (V1.Guard.Strain or V1.Guard.Rhythm, true) => ("guard.weeks", "guard.weeks-keeps"),
            (V1.Guard.Rhythm, false) => ("guard.rhythm", "guard.rhythm-keeps"),
            (V1.Guard.Strain, false) => ("guard.strain", "guard.strain-keeps"),
            _ => ("", ""),
        };
        return name.Length == 0 ? null : new(report.Say("fact.guard"), report.Say(name), report.Say(keeps), ": ");
    }

    private static Fact? Figures(RosterReport report) => FigureTables.Tally(report, [.. report.Cycles.Select(report.ScoresOf)]);

    private static Fact? Changes(RosterReport report) => report.Result.Changes is not { } changes ? null : new(
        report.Say("fact.changed"),
        report.Say("changed.cells", ("cells", changes.Cells), ("days", report.Cycles.Sum(cycle => cycle.Days.Count))),
        report.Say("changed.successions", ("successions", changes.Successions), ("duties", report.Cycles.Sum(cycle => cycle.Cycle.Count))));
}
