using CrewRoster.V1;

namespace CrewRoster.Reports.Tables;

/// <summary>The groups side by side, with how evenly they share the work.</summary>
internal static class GroupTable
{
    private static readonly Share[] Shares = [Share.Paid, Share.Night, Share.Standbys, Share.WeekendsOff];

    public static Table Of(RosterReport report)
    {
        var result = report.Result;
        Spread?[] spreads = Array.ConvertAll(Shares, share => result.Evaluation.Spreads.FirstOrDefault(spread => spread.Share == share));
        List<Row> rows =
        [
            .. result.Groups.Select(group => new Row(
                [group.Name, .. Figures(new(group.Evaluation, group.Before), group.HasLowerBound ? group.LowerBound : null, group.Changes, report)])),
            new([report.Say("total"), .. Figures(new(result.Evaluation, result.Before), null, result.Changes, report)], Tone.Total),
            SpreadRow("groups.spread", spread => Percent(spread.Value).In(spread.Exceeded ? Tone.Bad : Tone.Plain)),
            SpreadRow("groups.limit", spread => spread.HasLimit ? Percent(spread.Limit) : ""),
        ];
        Cell[] headers =
        [
            .. report.Headers("group", "crews", "duties", "paid-a-week", "night-a-week", "standbys", "weekends-off"), report.Say("before"),
            .. report.Headers("penalty"), report.Say("fact.bound"), .. report.Headers("cells-changed"), report.Say("fact.legal"),
        ];
        return new Table(report.Say("groups.title"), headers, rows.FindAll(row => row.Cells.Skip(1).Any(cell => cell.Text.Length > 0)))
        {
            Note = report.Say("groups.key"),
        }.WithoutEmptyColumns();

        Row SpreadRow(string label, Func<Spread, Cell> show) =>
            new([report.Say(label), .. Cell.Blanks(2), .. spreads.Select(spread => spread is null ? "" : show(spread)), .. Cell.Blanks(5)]);
    }

    /// <summary>Null unless the search was held to some spread.</summary>
    public static Fact? Fairness(RosterReport report)
    {
        var limited = report.Result.Evaluation.Spreads.Where(spread => spread.HasLimit && Shares.Contains(spread.Share)).ToList();
        var exceeded = limited.FindAll(spread => spread.Exceeded);
        string[] figures =
        [
            .. (exceeded.Count > 0 ? exceeded : limited).Select(spread => report.Say(
                "spreads.one", ("share", report.Say($"share.{spread.Share}".ToLowerInvariant())), ("value", Percent(spread.Value).Text))),
        ];
        return limited.Count == 0 ? null : exceeded.Count == 0
            ? new(report.Say("fact.spreads"), ((Cell)report.Say("spreads.met")).In(Tone.Good), string.Join(", ", figures), ": ")
            : new(report.Say("fact.spreads"), ((Cell)report.Say("spreads.not-met")).In(Tone.Bad), report.Say("spreads.nearest", ("figures", figures)), ": ");
    }

    private static Cell[] Figures(Scores scores, double? bound, Changes? changes, RosterReport report)
    {
        var totals = scores.Now.Totals ?? new();
        return
        [
            Cell.Count(scores.Now.Crews), Cell.Count(totals.Duties), AWeek(totals.PaidMinutes), AWeek(totals.NightMinutes),
            Cell.Count(totals.Standbys), Cell.Count(totals.WeekendsOff), scores.Earlier is { } before ? Cell.Penalty(before.Penalty) : "",
            Cell.Penalty(scores.Now.Penalty), bound is { } least ? Cell.Penalty(least) : "", changes is null ? "" : Cell.Count(changes.Cells),
            Summary.YesOrNo(scores.Now.Legal, report.Language),
        ];

        Cell AWeek(long minutes) => totals.Days > 0 && minutes >= 0 ? Cell.Hours((long)Math.Round(minutes * 7.0 / totals.Days)) : "";
    }

    private static Cell Percent(double share) => Cell.Figure(Shown.Percent(share, 2));
}
