using CrewRoster.Core.Model;
using CrewRoster.Core.Text;
using CrewRoster.Core.Weights;

namespace CrewRoster.Messages.Mapping;

/// <summary>What to look at before using derived weights.</summary>
internal static class WeightsAdvice
{
    public static IEnumerable<Message> For(V1.DeriveWeightsResponse response, IReadOnlyList<double[][]> matrices) =>
        OnAnswers(response, matrices).Concat(OnProfile(response));

    private static IEnumerable<Message> OnAnswers(V1.DeriveWeightsResponse response, IReadOnlyList<double[][]> matrices)
    {
        foreach (var (i, expert) in response.Experts.Index())
        {
            Message who = expert.Name.Length > 0 ? new("EXPERT", ("name", Words.Quote(expert.Name))) : new("EXPERT.numbered", ("number", i + 1));
            if (expert.Inconsistencies is [var worst, ..])
            {
                yield return Inconsistent(who, expert.ConsistencyRatio, worst);
            }

            if (!matrices[i].SelectMany((row, r) => row.Skip(r)).All(Comparison.IsOnScale))
            {
                yield return new("OFF_SCALE", ("who", who));
            }
        }

        if (response.Experts.Count > 1 && response.Inconsistencies is [var worstOfGroup, ..])
        {
            yield return Inconsistent(new("EXPERT.all"), response.ConsistencyRatio, worstOfGroup);
        }
    }

    private static Message Inconsistent(Message who, double ratio, V1.Inconsistency worst) => new(
        "INCONSISTENT", ("who", who), ("ratio", ratio), ("limit", Ahp.ConsistentUpTo),
        ("row", worst.RowRuleId), ("column", worst.ColumnRuleId), ("given", worst.Given), ("implied", worst.Implied));

    private static IEnumerable<Message> OnProfile(V1.DeriveWeightsResponse response)
    {
        var compared = response.Weights.Select(weight => weight.RuleId).ToList();
        var soft = response.Profile.Rules.Where(rule => !rule.Hard).Select(rule => rule.Id).ToList();
        var hard = response.Profile.Rules.Where(rule => rule.Hard).Select(rule => rule.Id).ToList();
        if (compared.Except(soft).Except(hard).ToArray() is [_, ..] unknown)
        {
            yield return new("RULE_NOT_IN_PROFILE", ("rules", unknown));
        }

        if (soft.Intersect(compared).Any() && soft.Except(compared).ToArray() is [_, ..] left)
        {
            yield return new("RULE_NOT_COMPARED", ("rules", left), ("total", Ahp.Total));
        }

        if (hard.Intersect(compared).ToArray() is [_, ..] cheapened)
        {
            yield return new("HARD_RULE_COMPARED", ("rules", cheapened));
        }
    }
}
