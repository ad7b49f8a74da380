using CrewRoster.Core.Text;
using CrewRoster.V1;

namespace CrewRoster.Reports.Tables;

/// <summary>A curve, a row for each number of crews.</summary>
internal static class CurveTable
{
    // A row has room for a few figures only. Each point's own report has them all.
    private static readonly string[] Strain = ["longest-stretch", "most-paid", "most-hours", "shortest-rest"];

    public static Table Of(CurveResult curve, Language language)
    {
        var (isWeekly, hasStep) = (curve.Points.Any(point => point.Weeks > 0), curve.Points.Any(point => point.Weeks > point.Crews));
        Figure[] figures = [.. Figure.Sets(isWeekly)[0].Figures.Where(figure => Strain.Contains(figure.Name)).OrderBy(figure => Array.IndexOf(Strain, figure.Name))];
        Cell[] Cells(CurvePoint point, Evaluation? scored, Evaluation? before) =>
        [
            Cell.Count(point.Crews), hasStep ? Cell.Count(point.Weeks) : "", Cell.Hours(point.PaidMinutesAWeek), Legality(point, language),
            scored is null ? "" : Cell.Penalty(scored.Penalty),
            scored is null || before is null ? "" : Cell.Figure((scored.Penalty > before.Penalty ? "+" : "") + Shown.Penalty(scored.Penalty - before.Penalty)),
            point.Result.HasLowerBound ? Cell.Penalty(point.Result.LowerBound) : "",
            .. figures.Select(figure => scored is null ? "" : figure.In(scored, language)),
        ];
        string[] headers =
        [
            "header.crews", "curve.weeks", "header.paid-a-week", "fact.legal", "header.penalty", "header.change", "fact.bound",
            .. figures.Select(figure => "curve." + figure.Name),
        ];
        var rows = curve.Points.Select((point, i) => new Row(
            Cells(point, point.Result.Evaluation, curve.Points.ElementAtOrDefault(i - 1)?.Result.Evaluation),
            curve.HasFewestLegalCrews && point.Crews == curve.FewestLegalCrews ? Tone.Strong : Tone.Plain));
        return new Table(language.Say("curve.rosters"), Array.ConvertAll(headers, key => (Cell)language.Say(key)), [.. rows]) { Note = language.Say("curve.key") }
            .WithoutEmptyColumns();
    }

    /// <summary>Why points have no legal roster, each with its crews.</summary>
    public static IEnumerable<string> Reasons(CurveResult curve, Language language) => curve.Points.Where(point => point.NoneLegal)
        .Select(point => $"{language.Say("curve.crews", ("crews", point.Crews))}: {Summary.Reason(point.Result, language)}");

    private static Cell Legality(CurvePoint point, Language language) => point.Result.Evaluation switch
    {
        { Legal: true } scored when scored.Spreads.Any(spread => spread.Exceeded) => ((Cell)language.Say("curve.uneven")).In(Tone.Caution),
        { Legal: true } => Summary.YesOrNo(true, language),
        _ => ((Cell)language.Say(point.NoneLegal ? "curve.impossible" : "curve.none-found")).In(point.NoneLegal ? Tone.Bad : Tone.Caution),
    };
}
