using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;

namespace CrewRoster.Server.Mapping;

/// <summary>Checks a profile, and gives out the built-in ones.</summary>
internal static class ProfileMapper
{
    private const string DefaultName = "paper";

    private static readonly Dictionary<string, IReadOnlyList<Rule>> BuiltIns = new(StringComparer.OrdinalIgnoreCase)
    {
        [""] = Profiles.Paper,
        [DefaultName] = Profiles.Paper,
        ["practical"] = Profiles.Practical,
    };

    public static V1.PenaltyProfile BuiltIn(string name) => BuiltIns.TryGetValue(name, out var rules)
        ? new() { Name = name.Length == 0 ? DefaultName : name.ToLowerInvariant(), Rules = { rules.Select(RuleWriter.Write) } }
        : throw RpcErrors.Invalid("name", NoSuchProfile(name));

    /// <summary>A profile's rules. Without duties, the ids that rules name are not looked up.</summary>
    public static IReadOnlyList<Rule> Read(V1.PenaltyProfile? profile, DutyList? duties, IReadOnlyList<Duty> inUse, Faults faults)
    {
        if (profile is null || profile.Rules.Count == 0)
        {
            var name = profile?.Name ?? "";
            if (!BuiltIns.TryGetValue(name, out var builtIn))
            {
                faults.Add("profile.name", $"The profile has no rules. {NoSuchProfile(name)}");
            }

            return builtIn ?? [];
        }

        var ids = new HashSet<string>();
        var rules = new List<Rule>();
        foreach (var (path, rule) in faults.Each("profile.rules", profile.Rules, InputLimits.Rules))
        {
            faults.IsNewName($"{path}.id", rule.Id, ids);
            if (new RuleReader(rule, path, duties, inUse, faults).Read() is { } read)
            {
                rules.Add(read);
            }
        }

        CheckForOverflow(rules, duties?.All.Count ?? 0, faults);
        return rules;
    }

    private static void CheckForOverflow(List<Rule> rules, int duties, Faults faults)
    {
        double Worst(Rule rule) => (double)rule.Weight * rule.MostTimes * duties;

        var worst = rules.Sum(Worst);
        if (worst >= InputLimits.Penalty)
        {
            faults.Add("profile.rules",
                $"The weights could overflow: a roster could cost {worst / 100:0.##e0} and the limit is " +
                $"{InputLimits.Penalty / 100.0:0.##e0}. Scale them down; rule {Faults.Quote(rules.MaxBy(Worst)!.Id)} weighs most.");
        }
    }

    private static string NoSuchProfile(string name) =>
        $"No built-in profile is called {Faults.Quote(name)}; use \"paper\" or \"practical\".";
}
