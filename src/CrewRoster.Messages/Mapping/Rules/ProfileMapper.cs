using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;

namespace CrewRoster.Messages.Mapping.Rules;

/// <summary>Checks a profile, and gives out the built-in ones.</summary>
internal static class ProfileMapper
{
    private const string DefaultName = "paper";
    private const string DefaultForWeeks = "weekly";
    private const char And = '+';

    public static bool IsBuiltIn(string name) => Find(name) is not null;

    public static V1.PenaltyProfile BuiltIn(string name) => Find(name) is { } profile
        ? new()
        {
            Name = name.Length == 0 ? DefaultName : name.ToLowerInvariant(),
            Rules = { profile.Rules.Select(RuleKind.ToMessage) },
            NightWindow = RuleKinds.Write(profile.NightWindow),
        }
        : throw RpcErrors.Invalid("name", NoSuchProfile(name));

    /// <summary>Null for the usual one. The duties need it before the rules can be checked against them.</summary>
    public static TimeBand? NightWindow(V1.PenaltyProfile? profile, Faults faults) => profile?.NightWindow is { } window
        ? new Fields(faults, "profile", "the profile").Band("night_window", window) with { Name = "" }
        : profile is { Rules.Count: 0 } ? Find(profile.Name)?.NightWindow : null;

    /// <summary>A profile's rules. Without duties, the ids that rules name are not looked up.</summary>
    public static IReadOnlyList<Rule> Read(V1.PenaltyProfile? profile, DutyList? duties, IReadOnlyList<Link> inUse, Faults faults)
    {
        var rules = profile is { Rules.Count: > 0 } ? ReadRules(profile, duties, inUse, faults) : Named(profile?.Name is { Length: > 0 } name ? name : duties?.Week is null ? "" : DefaultForWeeks, faults);
        rules = [.. rules.Where((rule, index) => Suits(rule, duties, profile is { Rules.Count: > 0 } ? $"profile.rules[{index}]" : "profile.name", faults))];
        CheckForOverflow(rules, duties?.All.Count ?? 0, faults);
        return [.. rules.Select(rule => rule.For(inUse))];
    }

    private static bool Suits(Rule rule, DutyList? duties, string field, Faults faults)
    {
        if (duties is not { IsSound: true } || (rule.OnlyFor ?? duties.All.Form) == duties.All.Form)
        {
            return true;
        }

        faults.Add(field, $"Rule {Words.Quote(rule.Id)} is a {RuleKind.Of(rule).Name} rule, which " + (rule.OnlyFor == RosterForm.Weeks
            ? "needs weekdays; give every duty one, or leave the rule out."
            : "has no meaning in a week roster; leave it out."));
        return false;
    }

    private static List<Rule> ReadRules(V1.PenaltyProfile profile, DutyList? duties, IReadOnlyList<Link> inUse, Faults faults)
    {
        var ids = new HashSet<string>();
        var rules = new List<Rule>();
        foreach (var (path, rule) in faults.Each("profile.rules", profile.Rules, InputLimits.Rules))
        {
            faults.IsNewName($"{path}.id", rule.Id, ids);
            if (RuleKind.FromMessage(rule, path, duties, inUse, faults) is { } read)
            {
                rules.Add(read);
            }
        }

        return rules;
    }

    private static IReadOnlyList<Rule> Named(string name, Faults faults)
    {
        var profile = Find(name);
        if (profile is null)
        {
            faults.Add("profile.name", $"The profile has no rules. {NoSuchProfile(name)}");
        }

        return profile?.Rules ?? [];
    }

    // Where profiles share an id for different rules, the later rule is named after its profile too.
    private static Profile? Find(string name)
    {
        var parts = (name.Length == 0 ? DefaultName : name).Split(And, Profiles.ByName.Count);
        var (rules, window) = (new List<Rule>(), default(TimeBand));
        foreach (var part in parts)
        {
            if (Profiles.ByName.GetValueOrDefault(part)?.Invoke() is not { } profile)
            {
                return null;
            }

            rules.AddRange([.. profile.Rules.Where(rule => !rules.Contains(rule))
                .Select(rule => rules.Exists(earlier => earlier.Id == rule.Id) ? rule with { Id = $"{part.ToLowerInvariant()}-{rule.Id}" } : rule)
                .Where(rule => !rules.Contains(rule))]);
            window ??= profile.NightWindow;
        }

        return new(rules, window);
    }

    private static void CheckForOverflow(IReadOnlyList<Rule> rules, int duties, Faults faults)
    {
        double Worst(Rule rule) => (double)rule.Weight * rule.MostTimes * duties;

        var worst = rules.Sum(Worst);
        if (worst >= InputLimits.Penalty)
        {
            faults.Add("profile.rules",
                $"The weights could overflow: a roster could cost {worst / 100:0.##e0} and the limit is " +
                $"{InputLimits.Penalty / 100.0:0.##e0}. Scale them down; rule {Words.Quote(rules.MaxBy(Worst)!.Id)} weighs most.");
        }
    }

    private static string NoSuchProfile(string name) =>
        $"No built-in profile is called {Words.Quote(name)}; use {string.Join(", ", Profiles.ByName.Keys.Select(Words.Quote))}, or several joined by {And}.";
}
