using CrewRoster.Core.Text;
using CrewRoster.Core.Weights;
using CrewRoster.Messages.Mapping.Rules;
using CrewRoster.Messages.Text;

namespace CrewRoster.Messages.Mapping;

/// <summary>Answers DeriveWeights.</summary>
internal static class WeightsMapper
{
    private const int MostExperts = 100;

    public static V1.DeriveWeightsResponse Derive(V1.DeriveWeightsRequest request)
    {
        var (matrices, language) = Check(request);
        var profile = request.Profile is { Rules.Count: > 0 } given ? given.Clone() : ProfileMapper.BuiltIn(request.Profile?.Name ?? "");
        var ids = AsInProfile(request.RuleIds, profile);
        var group = Ahp.Derive(Ahp.Merge(matrices));
        var response = new V1.DeriveWeightsResponse
        {
            Weights = { Weights(ids, group) },
            ConsistencyRatio = group.ConsistencyRatio,
            ConsistencyIndex = group.ConsistencyIndex,
            LambdaMax = group.LambdaMax,
            Inconsistencies = { Inconsistencies(ids, group) },
            Experts = { request.Experts.Zip(matrices, (expert, matrix) => Expert(expert.Name, ids, Ahp.Derive(matrix))) },
            Profile = Weighted(profile, ids.Zip(group.Weights).ToDictionary()),
        };
        response.Warnings.AddRange(WeightsAdvice.For(response, matrices).Select(warning => warning.ToWarning(language)));
        return response;
    }

    private static (List<double[][]> Matrices, Language Language) Check(V1.DeriveWeightsRequest request)
    {
        var faults = new Faults();
        var seen = new HashSet<string>();
        foreach (var (path, id) in faults.Each("rule_ids", request.RuleIds, Ahp.MostItems))
        {
            faults.IsNewName(path, id, seen);
        }

        if (request.RuleIds.Count < 2)
        {
            faults.Add("rule_ids", $"There is nothing to compare; name 2 to {Ahp.MostItems} rules.");
        }

        if (request.Experts.Count == 0)
        {
            faults.Add("experts", "There is no matrix; give one for each expert.");
        }

        ProfileMapper.NightWindow(request.Profile, faults);
        ProfileMapper.Read(request.Profile, null, [], faults);
        var matrices = faults.Each("experts", request.Experts, MostExperts)
            .Where(_ => request.RuleIds.Count is >= 2 and <= Ahp.MostItems)
            .Select(expert => new MatrixMapper(expert.Item, expert.Path, request.RuleIds, faults).Read()).ToList();
        var language = faults.LanguageOf(request.Language);
        faults.ThrowIfAny();
        return (matrices, language);
    }

    /// <summary>The ids as the profile spells them: c1 is C1, unless either side has both.</summary>
    private static List<string> AsInProfile(IReadOnlyList<string> ids, V1.PenaltyProfile profile)
    {
        var rules = profile.Rules.Select(rule => rule.Id).ToLookup(id => id, StringComparer.OrdinalIgnoreCase);
        var compared = ids.ToLookup(id => id, StringComparer.OrdinalIgnoreCase);
        return [.. ids.Select(id => rules[id].Count() == 1 && compared[id].Count() == 1 ? rules[id].Single() : id)];
    }

    private static V1.PenaltyProfile Weighted(V1.PenaltyProfile profile, Dictionary<string, double> weights)
    {
        profile.Name = profile.Name.Length > 0 ? $"{profile.Name}-ahp" : "ahp";
        foreach (var rule in profile.Rules.Where(rule => weights.ContainsKey(rule.Id)))
        {
            rule.Weight = Points.FromHundredths(Points.ToHundredths(weights[rule.Id]));
        }

        return profile;
    }

    private static V1.ExpertWeights Expert(string name, IReadOnlyList<string> ids, Priorities priorities) => new()
    {
        Name = name,
        Weights = { Weights(ids, priorities) },
        ConsistencyRatio = priorities.ConsistencyRatio,
        ConsistencyIndex = priorities.ConsistencyIndex,
        LambdaMax = priorities.LambdaMax,
        Inconsistencies = { Inconsistencies(ids, priorities) },
    };

    private static IEnumerable<V1.RuleWeight> Weights(IReadOnlyList<string> ids, Priorities priorities) =>
        ids.Zip(priorities.Weights, (id, weight) => new V1.RuleWeight { RuleId = id, Weight = weight });

    private static IEnumerable<V1.Inconsistency> Inconsistencies(IReadOnlyList<string> ids, Priorities priorities) =>
        priorities.AtOdds.Select(cell => new V1.Inconsistency
        {
            RowRuleId = ids[cell.Row],
            ColumnRuleId = ids[cell.Column],
            Given = cell.Given,
            Implied = cell.Implied,
        });
}
