using CrewRoster.Core.Text;
using CrewRoster.V1;

namespace CrewRoster.Reports.Pages;

/// <summary>The best penalty and the lower bound over the time of a search, as steps.</summary>
internal static class ConvergenceChart
{
    private const int Left = 50;
    private const int Right = 286;
    private const int Top = 8;
    private const int Bottom = 104;

    /// <summary>Null when the result has no history.</summary>
    public static Html? Of(SolveResult result, Language language)
    {
        if (result.Convergence.Count == 0)
        {
            return null;
        }

        var points = result.Convergence.OrderBy(point => Shown.Seconds(point.Elapsed)).ToList();
        var end = Math.Max(Math.Max(Shown.Seconds(points[^1].Elapsed), Shown.Seconds(result.SolveTime)), 0.001);
        List<Step> best = [.. points.Select(point => At(point, point.BestPenalty))];

        // Every search begins with a bound of zero, which says nothing and would stretch the axis.
        List<Step> bound = [.. points.Where(point => point.LowerBound > 0).Select(point => At(point, point.LowerBound))];
        best.Add(new Step(end, result.Evaluation.Penalty));
        bound.AddRange(result.HasLowerBound ? [new Step(end, result.LowerBound)] : []);

        // A first roster can cost a hundred times the last, and would flatten everything after it.
        var final = result.Evaluation.Penalty;
        var highest = Math.Min(best.Max(step => step.Penalty), final > 0 ? final * 2 : double.MaxValue);
        var penalty = Axis.OfPenalty(best.Concat(bound).Min(step => step.Penalty), highest, Bottom, Top);
        var time = Axis.OfTime(best[0].Seconds, end, Left, Right);
        var boundKey = bound.Count == 0 ? null : Html.Of($"""<li><i class="key-bound"></i>{language.Say("chart.bound")}</li>""");
        return Html.Of($"""
            <svg viewBox="0 0 300 122" role="img" aria-label="{language.Say("chart.label")}">
            {penalty.Ticks.Select(tick => PenaltyTick(tick, penalty))}{time.Ticks.Select(tick => TimeTick(tick, time, language))}
            <clipPath id="plot"><rect x="0" y="{Top - 4}" width="300" height="122"/></clipPath>
            <g clip-path="url(#plot)">{Line("best", best, time, penalty)}{Line("bound", bound, time, penalty)}</g>
            </svg>
            <ul class="legend"><li><i class="key-best"></i>{language.Say("chart.best")}</li>{boundKey}</ul>
            """);
    }

    private static Step At(ConvergencePoint point, double penalty) => new(Shown.Seconds(point.Elapsed), penalty);

    private static Html? Line(string name, List<Step> steps, Axis time, Axis penalty)
    {
        if (steps.Count == 0)
        {
            return null;
        }

        var moves = steps.Skip(1).Select(step => Html.Of($"H{time.Place(step.Seconds)}V{Height(step)}"));
        return Html.Of($"""
            <path class="{name}" d="M{time.Place(steps[0].Seconds)} {Height(steps[0])}{moves}"/>
            <circle class="{name}" cx="{time.Place(steps[^1].Seconds)}" cy="{Height(steps[^1])}" r="2.5"/>
            """);

        double Height(Step step) => Math.Max(0, penalty.Place(step.Penalty));
    }

    private static Html PenaltyTick(double value, Axis axis) => $"""
        <path class="grid" d="M{Left} {axis.Place(value)}H{Right}"/>
        <text x="{Left - 4}" y="{axis.Place(value) + 3}" text-anchor="end">{Axis.Label(value)}</text>
        """;

    private static Html TimeTick(double value, Axis axis, Language language) => $"""
        <path class="grid" d="M{axis.Place(value)} {Bottom}v4"/>
        <text x="{axis.Place(value)}" y="{Bottom + 14}" text-anchor="middle">{language.Say("chart.seconds", ("seconds", Axis.Label(value)))}</text>
        """;

    private readonly record struct Step(double Seconds, double Penalty);
}
