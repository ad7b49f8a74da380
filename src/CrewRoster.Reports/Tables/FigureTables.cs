namespace CrewRoster.Reports.Tables;

/// <summary>A table for each set of figures that a roster has, with how each figure compares with an earlier roster's.</summary>
internal static class FigureTables
{
    public static IEnumerable<Table> Of(RosterReport report, Scores scores) =>
        from set in Figure.Sets(report.IsWeekly)
        let figures = Array.FindAll(set.Figures, figure => figure.Read(scores.Now) is not null)
        where figures.Length > 0
        select new Table(
            report.Say(set.Title),
            scores.Earlier is null ? ["", ""] : ["", report.EarlierName, report.LaterName, ""],
            [.. figures.Select(figure => RowOf(figure, scores, report))]);

    /// <summary>How many figures of these rosters are better, the same and worse. Null when none can be compared.</summary>
    public static Fact? Tally(RosterReport report, List<Scores> rosters)
    {
        var figures = Figure.Sets(report.IsWeekly).SelectMany(set => set.Figures).ToList();
        var (better, same, worse) = (Count(Verdict.Better), Count(Verdict.Same), Count(Verdict.Worse));
        return better + same + worse == 0 ? null : new(
            report.Say("fact.figures"),
            ((Cell)report.Say(worse == 0 ? "figures.none-worse" : "figures.worse", ("worse", worse))).In(worse == 0 ? Tone.Good : Tone.Caution),
            report.Say("figures.others", ("better", better), ("same", same)));

        int Count(Verdict verdict) => rosters.Sum(scores => figures.Count(figure => figure.Compare(scores) == verdict));
    }

    private static Row RowOf(Figure figure, Scores scores, RosterReport report)
    {
        Cell name = report.Say("figure." + figure.Name);
        var verdict = figure.Compare(scores) switch
        {
            Verdict.Better => ((Cell)report.Say("better")).In(Tone.Good),
            Verdict.Same => ((Cell)report.Say("same")).In(Tone.Faint),
            Verdict.Worse => ((Cell)report.Say("worse")).In(Tone.Caution),
            _ => Cell.Empty,
        };
        var now = figure.In(scores.Now, report.Language);
        return new(scores.Earlier is null ? [name, now] : [name, figure.In(scores.Earlier, report.Language), now, verdict]);
    }
}
