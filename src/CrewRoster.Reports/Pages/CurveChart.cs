using CrewRoster.Core.Text;
using CrewRoster.Messages.Mapping.Curves;
using CrewRoster.V1;

namespace CrewRoster.Reports.Pages;

/// <summary>The penalty and the bound over the number of crews. Each point is a link to its roster.</summary>
internal sealed class CurveChart
{
    private const int Width = 900;
    private const int Left = 62;
    private const int Top = 46;
    private const int Bottom = 270;
    private const int MostLabelled = 16;

    private readonly IReadOnlyList<CurvePoint> points;
    private readonly Language language;
    private readonly Axis penalty;

    private CurveChart(IReadOnlyList<CurvePoint> points, List<CurvePoint> solved, Language language)
    {
        (this.points, this.language) = (points, language);

        // Hard rules cost so much that illegal rosters would flatten the others. They stand above the scale instead.
        var scaled = solved.Exists(CurveMapper.IsLegal) ? solved.FindAll(CurveMapper.IsLegal) : solved;
        var highest = scaled.Max(point => point.Result.Evaluation.Penalty);
        highest = solved.Select(point => point.Result.Evaluation.Penalty).Where(value => value <= 2 * highest).Max();
        penalty = Axis.OfPenalty(solved.Min(point => Math.Min(point.Result.Evaluation.Penalty, BoundOf(point) ?? highest)), highest, Bottom, Top);
    }

    private double Column => (Width - Left) / (double)points.Count;

    public static string AnchorOf(CurvePoint point) => $"crews-{point.Crews}";

    /// <summary>Null when no point has a roster.</summary>
    public static Html? Of(CurveResult curve, Language language) =>
        curve.Points.Where(point => point.Result.Evaluation is not null).ToList() is [_, ..] solved ? new CurveChart(curve.Points, solved, language).Draw() : null;

    private static double? BoundOf(CurvePoint point) => point.Result is { LowerBound: > 0, Evaluation: not null } result ? result.LowerBound : null;

    private Html Draw()
    {
        var illegalKey = points.Any(point => point.Result.Evaluation is { Legal: false }) ? Html.Of($"""<li><b class="bad">✕</b> {language.Say("curve.illegal")}</li>""") : null;
        var boundKey = points.Any(point => BoundOf(point) is not null) ? Html.Of($"""<li><i class="key-bound"></i>{language.Say("chart.bound")}</li>""") : null;
        return $"""
            <svg viewBox="0 0 {Width} {Bottom + 42}" role="group" aria-label="{language.Say("curve.title")}">
            <text x="0" y="12">{language.Say("header.penalty")}</text>
            {penalty.Ticks.Select(Tick)}
            <path class="bound" d="{Line(BoundOf)}"/><path class="best" d="{Line(point => point.Result.Evaluation?.Penalty)}"/>
            {points.Select(Mark)}
            <text x="{(Left + Width) / 2}" y="{Bottom + 38}" text-anchor="middle">{language.Say("curve.axis")}</text>
            </svg>
            <ul class="legend"><li><b class="key-legal">●</b> {language.Say("curve.legal")}</li>{illegalKey}{boundKey}<li>{language.Say("curve.hint")}</li></ul>
            """;
    }

    private double X(int place) => Left + (Column * (place + 0.5));

    private bool IsOnScale(double? value) => value <= penalty.Ticks[^1] + 0.005;

    private Html Tick(double value) => $"""
        <path class="grid" d="M{Left} {penalty.Place(value)}H{Width}"/>
        <text x="{Left - 6}" y="{penalty.Place(value) + 4}" text-anchor="end">{Axis.Label(value)}</text>
        """;

    // It breaks at a point that has no value on the scale.
    private IEnumerable<Html> Line(Func<CurvePoint, double?> valueOf) =>
        from place in Enumerable.Range(0, points.Count)
        where IsOnScale(valueOf(points[place]))
        select Html.Of($"{(place > 0 && IsOnScale(valueOf(points[place - 1])) ? "L" : "M")}{X(place)} {penalty.Place(valueOf(points[place])!.Value)}");

    private Html Mark(CurvePoint point, int place)
    {
        var (x, isLabelled) = (X(place), points.Count <= MostLabelled);
        var crews = Html.Of($"""<text x="{x}" y="{Bottom + 19}" text-anchor="middle" class="crews">{point.Crews}</text>""");
        if (point.Result.Evaluation is not { } scored)
        {
            return $"""{crews}<text x="{x}" y="{Bottom - 8}" text-anchor="middle">{(isLabelled ? language.Say("curve.none") : "–")}</text>""";
        }

        var y = IsOnScale(scored.Penalty) ? penalty.Place(scored.Penalty) : Top - 18;
        var bound = IsOnScale(BoundOf(point)) ? Html.Of($"""<circle class="bound" cx="{x}" cy="{penalty.Place(point.Result.LowerBound)}" r="3"/>""") : null;
        var shape = scored.Legal ? Html.Of($"""<circle class="best" cx="{x}" cy="{y}" r="4.5"/>""") : Html.Of($"""<path class="cross" d="M{x - 5} {y - 5}l10 10m0 -10l-10 10"/>""");
        var value = (IsOnScale(scored.Penalty) ? "" : "↑ ") + Shown.Fixed(scored.Penalty, 0);
        var label = isLabelled ? Html.Of($"""<text x="{x}" y="{y - 11}" text-anchor="middle" class="value">{value}</text>""") : null;
        return $"""
            <a href="#{AnchorOf(point)}"><title>{language.Say("curve.crews", ("crews", point.Crews))}: {Shown.Penalty(scored.Penalty)}</title>
            <rect x="{x - (Column / 2)}" y="0" width="{Column}" height="{Bottom + 26}"/>{bound}{shape}{label}{crews}</a>
            """;
    }
}
