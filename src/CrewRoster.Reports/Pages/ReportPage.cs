using CrewRoster.Reports.Tables;

namespace CrewRoster.Reports.Pages;

/// <summary>The whole depot's figures first, then each group's cycle.</summary>
internal static class ReportPage
{
    public static byte[] Write(RosterReport report)
    {
        var title = report.Say(report.IsImprovement ? "page.improved" : "page.title");
        return Page.Write(title, report.Language, "report.css", $"""
            <header><h1>{title}</h1>{Verdict(report)}</header>
            {Body(report)}
            {Search(report)}
            """);
    }

    public static Html Verdict(RosterReport report)
    {
        var legal = report.Result.Evaluation.Legal;
        return $"""<p class="verdict {(legal ? "legal" : "illegal")}">{report.Say(legal ? "page.legal" : "page.illegal")}</p>""";
    }

    /// <summary>All that is said of the roster itself.</summary>
    public static Html Body(RosterReport report) => $"""
        <dl class="headline">{Summary.Of(report).Where(fact => fact.Label != report.Say("fact.legal")).Select(FactOf)}</dl>
        {Warnings(report)}
        {(report.HasGroups ? TableMarkup.Section("groups", GroupTable.Of(report)) : null)}
        {Overview(report, report.Scores)}
        {report.Cycles.Select(cycle => CycleOf(report, cycle))}
        """;

    private static Html Overview(RosterReport report, Scores scores) => $"""
        <div class="overview{(scores.Earlier is null ? "" : " compared")}">
        {TableMarkup.Section("rules", RuleTable.Of(report, scores))}
        <div>{FigureTables.Of(report, scores).Select(table => TableMarkup.Section("figures", table))}</div>
        </div>
        """;

    private static Html CycleOf(RosterReport report, CycleReport cycle) => $"""
        <article>
        {(report.HasGroups ? Html.Of($"<h1>{report.NameOf(cycle)}</h1>") : null)}
        {TableMarkup.Section("pattern", PatternTable.Of(report, cycle))}
        {(report.IsWeekly ? TableMarkup.Section("weeks", WeekTable.Of(report, cycle)) : Timeline.Section(report, cycle))}
        {(report.HasGroups ? Overview(report, report.ScoresOf(cycle)) : null)}
        {TableMarkup.Section("violations", ViolationTable.Of(report, [cycle]))}
        </article>
        """;

    private static Html FactOf(Fact fact) => $"""
        <div><dt>{fact.Label}</dt><dd><b{TableMarkup.Look(fact.Value.Tone)}>{fact.Value.Text}</b> <small>{fact.Remark}</small></dd></div>
        """;

    private static Html? Warnings(RosterReport report) => Summary.Warnings(report).ToList() is not [_, ..] warnings ? null : Html.Of($"""
        <section class="warnings"><h2>{report.Say("warnings")}</h2>
        {warnings.Select(warning => Html.Of($"<p>{Shown.Text(warning)}</p>"))}</section>
        """);

    private static Html? Search(RosterReport report)
    {
        var (facts, chart) = (SearchFacts.Of(report.Result, report.Language).ToList(), ConvergenceChart.Of(report.Result, report.Language));
        return facts.Count == 0 && chart is null ? null : Html.Of($"""
            <section class="search"><h2>{report.Say("chart.title")}</h2><div>{chart}</div><dl>{facts.Select(FactOf)}</dl></section>
            """);
    }
}
