using CrewRoster.Core.Text;
using CrewRoster.Messages.Text;

namespace CrewRoster.Messages.Mapping.Curves;

/// <summary>Says what a curve's points come to.</summary>
internal static class CurveMapper
{
    /// <param name="points">In order of crews.</param>
    /// <param name="noneLegalBelow">Whether every number of crews below theirs is proven to have no legal roster.</param>
    /// <param name="language">Of the verdict.</param>
    public static V1.CurveResult ToResult(IReadOnlyList<V1.CurvePoint> points, bool noneLegalBelow, Language language)
    {
        var result = new V1.CurveResult { Points = { points } };
        int[] open = [.. points.TakeWhile(point => !IsLegal(point)).Where(point => !point.NoneLegal).Select(point => point.Crews)];
        var (first, last) = (("first", (object)points[0].Crews), ("last", (object)points[^1].Crews));
        Message verdict = new(open.Length == 0 ? "NO_LEGAL_CREWS.proven" : "NO_LEGAL_CREWS", first, last, ("open", open));
        if (points.FirstOrDefault(IsLegal) is { } fewest)
        {
            (result.FewestLegalCrews, result.FewerProvenImpossible) = (fewest.Crews, open.Length == 0 && noneLegalBelow);
            var key = result.FewerProvenImpossible ? "FEWEST_CREWS" : open.Length > 0 ? "FEWEST_CREWS.open" : "FEWEST_CREWS.open-below";
            verdict = new(key, ("crews", fewest.Crews), first, ("open", open));
        }

        result.Verdict = verdict.ToWarning(language);
        return result;
    }

    public static bool IsLegal(V1.CurvePoint point) => point.Result?.Evaluation is { Legal: true };
}
