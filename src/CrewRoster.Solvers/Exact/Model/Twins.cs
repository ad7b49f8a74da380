using CrewRoster.Core.Rules;

namespace CrewRoster.Solvers.Exact.Model;

/// <summary>Finds duties that no rule can tell apart, so that a proof need try them in only one order.</summary>
internal static class Twins
{
    /// <summary>For each duty, the nearest earlier one that it can be swapped with, or −1.</summary>
    public static int[] Earlier(ProofModel model, Pace pace)
    {
        PairRule[] rules = [.. model.Problem.Rules.Concat(model.Problem.Limits).OfType<PairRule>()];
        var earlier = new int[model.DutyCount];
        for (var duty = 0; duty < earlier.Length; duty++)
        {
            var other = duty - 1;
            while (other >= 0 && !(SameTimes(model, other, duty) && SameToPairRules(model, rules, other, duty, pace)))
            {
                other--;
            }

            earlier[duty] = other;
            pace.Spend(5 * (duty - other));
        }

        return earlier;
    }

    private static bool SameTimes(ProofModel model, int one, int other)
    {
        var (a, b) = (model.Nodes[model.FirstNode[one]], model.Nodes[model.FirstNode[other]]);

        // A count of changed cells tells any two duties apart.
        return model.Problem.Likeness?.MostChangedCells is null
            && a.RestDays == b.RestDays && a.Duty.IsLike(b.Duty)
            && model.FirstNode[one + 1] - model.FirstNode[one] == model.FirstNode[other + 1] - model.FirstNode[other];
    }

    // Only two-duty rules read ids.
    private static bool SameToPairRules(ProofModel model, PairRule[] rules, int one, int other, Pace pace)
    {
        var (nodes, shift) = (model.Nodes, model.FirstNode[other] - model.FirstNode[one]);
        for (var a = model.FirstNode[one]; a < model.FirstNode[one + 1]; a++)
        {
            for (var b = 0; b < nodes.Length; b++)
            {
                pace.Spend(4 * model.PairWork);
                var (twin, image) = (nodes[a + shift], nodes[model.DutyOf[b] == other ? b - shift : b]);
                foreach (var rule in rules)
                {
                    if (model.DutyOf[b] != one && (rule.Times(nodes[a], nodes[b]) != rule.Times(twin, image)
                        || rule.Times(nodes[b], nodes[a]) != rule.Times(image, twin)))
                    {
                        return false;
                    }
                }
            }
        }

        return true;
    }
}
