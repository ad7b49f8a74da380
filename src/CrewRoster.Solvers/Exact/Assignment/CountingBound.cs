using CrewRoster.Core.Rules;
using CrewRoster.Solvers.Exact.Model;

namespace CrewRoster.Solvers.Exact.Assignment;

/// <summary>Violations that no order avoids, from totals alone. It adds to the assignment bound.</summary>
internal static class CountingBound
{
    public static long Penalty(ProofModel model) =>
        model.Windows.Where(window => window.Weight != ProofModel.Forbidden)
            .Sum(window => window.Weight * Violations(model, window.Rule));

    public static int Violations(ProofModel model, Rule rule) => rule switch
    {
        RunRule run when !run.StopAtRestDay || model.RestTotal == 0 => OfRuns(model, run),
        MaxWorkingDaysRule most => OfStretches(model, most),
        _ => 0,
    };

    /// <summary>The most blocks that the rest days can form.</summary>
    public static int MostRestBlocks(ProofModel model)
    {
        var duties = Enumerable.Range(0, model.DutyCount);
        var owed = duties.Sum(duty => Math.Max(0, model.Nodes[model.FirstNode[duty]].RestDays - 1));
        return Math.Min(model.RestTotal - owed, duties.Count(duty => model.Nodes[model.FirstNode[duty + 1] - 1].RestDays > 0));
    }

    // A duty lies in Length runs, so k runs add up to no more than Length times the k largest values, nor less than the smallest.
    private static int OfRuns(ProofModel model, RunRule rule)
    {
        long[] values = [.. model.Problem.Duties.Select(duty => (long)rule.Value(duty)).Order()];
        long smallest = 0, largest = 0;
        for (var kept = 1; kept <= values.Length; kept++)
        {
            (smallest, largest) = (smallest + values[kept - 1], largest + values[^kept]);
            if (rule.Length * largest < (long)kept * rule.Min || rule.Length * smallest > (long)kept * rule.Max)
            {
                return values.Length - kept + 1;
            }
        }

        return 0;
    }

    // The duties that keep the rule fill at most the allowed days before each rest block.
    private static int OfStretches(ProofModel model, MaxWorkingDaysRule rule)
    {
        var room = (long)MostRestBlocks(model) * rule.Days;
        return model.Problem.Duties.Select(duty => duty.Days).Order().Count(days => (room -= days) < 0);
    }
}
