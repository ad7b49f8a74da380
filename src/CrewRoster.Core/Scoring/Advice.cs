using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;

namespace CrewRoster.Core.Scoring;

/// <summary>What a planner should look at before adopting a roster.</summary>
internal static class Advice
{
    private const int LongestUsualStretch = 6;
    private const double AlmostEverywhere = 0.75;

    // In a shorter cycle, a rule broken everywhere is broken only once or twice.
    private const int FewestDutiesToJudgeARule = 4;

    public static IEnumerable<Warning> For(IReadOnlyList<Duty> roster, Strain strain, IReadOnlyList<RuleTotal> totals, int listed)
    {
        if (strain.LongestRestBlockDays == 0)
        {
            yield return new("LONG_STRETCH",
                $"The cycle has no rest day. Give the duties rest days, or solve for more than {strain.LongestStretchDays} crews " +
                "with the practical profile.");
        }
        else if (strain.LongestStretchDays > LongestUsualStretch)
        {
            yield return new("LONG_STRETCH", $"Crews work {strain.LongestStretchDays} days in a row. {ToShortenStretches(totals)}");
        }

        foreach (var (rule, _, places) in totals.Where(total => IsMisfit(total, roster.Count)))
        {
            yield return new("RULE_BROKEN_ALMOST_EVERYWHERE",
                $"{rule.Id} is broken at {places} of {roster.Count} duties, so it may not fit this depot. {ToFit(rule, roster)}");
        }

        // A weight that was left out reads as 0, so this may be a slip.
        var unweighted = totals.Where(total => total is { Rule.Weight: 0, Places: > 0 }).Select(total => total.Rule.Id).ToArray();
        if (unweighted.Length > 0)
        {
            yield return new("BROKEN_RULE_HAS_NO_WEIGHT",
                $"Broken at no cost, with a weight of 0: {string.Join(", ", unweighted)}. Give a rule a weight if the search should avoid breaking it.");
        }

        var all = totals.Sum(total => total.Places);
        if (listed < all)
        {
            yield return new("VIOLATIONS_LEFT_OUT",
                $"Only {listed} of {all} violations are listed, hard rules first. The totals count all of them. " +
                "Evaluate with fewer rules to see the others.");
        }
    }

    private static string ToShortenStretches(IReadOnlyList<RuleTotal> totals) =>
        totals.FirstOrDefault(total => total is { Rule: MaxWorkingDaysRule, Count: > 0 }) is { } broken
            ? $"To keep {broken.Rule.Id}, try movable rest days, more crews or a higher weight."
            : "Try the practical profile or a max_working_days rule, with movable rest days, or improve the roster in use.";

    // Succession rules are price lists, which may well charge for every pair.
    private static bool IsMisfit(RuleTotal total, int duties) =>
        duties >= FewestDutiesToJudgeARule && total.Places >= AlmostEverywhere * duties
        && (total.Rule.Hard || total.Rule.Weight > 0) && total.Rule is not (SuccessionRule or ChangedSuccessionRule);

    private static string ToFit(Rule rule, IReadOnlyList<Duty> roster) => rule switch
    {
        RunHoursRule run =>
            $"A run of {run.Length} here averages {Words.Hours((long)Math.Round(roster.Average(run.Value) * run.Length))} " +
            $"of {run.Measure.Noun()}: try limits on either side of that, or leave the rule out.",
        MaxWorkingDaysRule or PeriodicRestRule or HoursInDaysRule or RestAfterOvernightRule =>
            "Try more crews with movable rest days, or a looser limit.",
        _ => "Try a looser threshold in the profile, or leave the rule out.",
    };
}
