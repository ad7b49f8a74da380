using CrewRoster.Core.Weights;

namespace CrewRoster.Server.Mapping;

/// <summary>What to look at before using derived weights.</summary>
internal static class WeightsAdvice
{
    public static IEnumerable<V1.Warning> For(V1.DeriveWeightsResponse response, IReadOnlyList<double[][]> matrices) =>
        OnAnswers(response, matrices).Concat(OnProfile(response))
            .Select(warning => new V1.Warning { Code = warning.Code, Message = warning.Message });

    private static IEnumerable<(string Code, string Message)> OnAnswers(
        V1.DeriveWeightsResponse response, IReadOnlyList<double[][]> matrices)
    {
        foreach (var (i, expert) in response.Experts.Index())
        {
            var name = expert.Name.Length > 0 ? Faults.Quote(expert.Name) : $"expert {i + 1}";
            if (expert.Inconsistencies is [var worst, ..])
            {
                yield return Inconsistent(name, expert.ConsistencyRatio, worst);
            }

            if (!matrices[i].SelectMany((row, r) => row.Skip(r)).All(Comparison.IsOnScale))
            {
                yield return ("OFF_SCALE", $"Some answers of {name} lie outside the scale of 1/9 to 9. Check them for slips.");
            }
        }

        if (response.Experts.Count > 1 && response.Inconsistencies is [var worstOfGroup, ..])
        {
            yield return Inconsistent("the group", response.ConsistencyRatio, worstOfGroup);
        }
    }

    private static (string, string) Inconsistent(string who, double ratio, V1.Inconsistency worst) => ("INCONSISTENT",
        $"The answers of {who} have a consistency ratio of {ratio:0.000}, above {Ahp.ConsistentUpTo}. " +
        $"Reconsider {worst.RowRuleId} against {worst.ColumnRuleId} first: it is given as {worst.Given:0.##}, " +
        $"and the weights imply {worst.Implied:0.##}.");

    private static IEnumerable<(string Code, string Message)> OnProfile(V1.DeriveWeightsResponse response)
    {
        var compared = response.Weights.Select(weight => weight.RuleId).ToList();
        var soft = response.Profile.Rules.Where(rule => !rule.Hard).Select(rule => rule.Id).ToList();
        var hard = response.Profile.Rules.Where(rule => rule.Hard).Select(rule => rule.Id).ToList();
        if (Listed(compared.Except(soft).Except(hard)) is { } unknown)
        {
            yield return ("RULE_NOT_IN_PROFILE",
                $"The profile has no rule {unknown}, so it lacks those weights. Give a profile with these ids.");
        }

        if (soft.Intersect(compared).Any() && Listed(soft.Except(compared)) is { } left)
        {
            yield return ("RULE_NOT_COMPARED",
                $"The weights of {left} are as before. Check them against the new ones, which sum to {Ahp.Total}.");
        }

        if (Listed(hard.Intersect(compared)) is { } cheapened)
        {
            yield return ("HARD_RULE_COMPARED",
                $"The hard {cheapened} now weigh no more than soft rules. Leave hard rules out of the matrix.");
        }
    }

    private static string? Listed(IEnumerable<string> ids) => string.Join(", ", ids) is { Length: > 0 } list ? list : null;
}
