using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;
using CrewRoster.Core.Scoring;

namespace CrewRoster.Core.Planning;

/// <summary>The problem of bettering a roster in use without making it harder to work.</summary>
internal static class Improvement
{
    public static Problem Of(IReadOnlyList<Duty> inUse, IReadOnlyList<Rule> rules)
    {
        var strain = Strain.Of(inUse);
        return new(inUse, rules)
        {
            Start = inUse,
            RestRanges = strain.LongestRestBlockDays == 0
                ? null
                : [.. inUse.Select(_ => new RestRange(0, strain.LongestRestBlockDays))],
            Limits = [.. NoWorseThan(strain), .. rules.Where(rule => rule.Hard).Select(rule => new Limit(rule, rule.Count(inUse)))],
        };
    }

    /// <summary>Limits that a roster of the same duties and length keeps exactly when no strain figure is worse.</summary>
    public static IEnumerable<Limit> NoWorseThan(Strain strain)
    {
        // With no rest day the stretch is the whole cycle in any order, while the rule would always be broken.
        if (strain.LongestRestBlockDays > 0)
        {
            yield return new(new MaxWorkingDaysRule(strain.LongestStretchDays) { Id = "longest stretch", Hard = true });
        }

        var mostPaid = strain.MostPaidMinutesInSevenDays;
        yield return new(new HoursInDaysRule(7, Measure.Paid, mostPaid) { Id = "most paid in seven days", Hard = true });
        yield return new(new MinRestRule(strain.ShortestRestMinutes) { Id = "shortest rest", Hard = true });
        yield return new(new MaxRestBlockRule(strain.LongestRestBlockDays) { Id = "longest rest block", Hard = true });
        yield return new(
            new RestAfterOvernightRule(1) { Id = "overnights without a rest day", Hard = true }, strain.OvernightsWithoutRestDay);
    }
}
