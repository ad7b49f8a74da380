using CrewRoster.Core.Rules;

namespace CrewRoster.Solvers.Exact.Model;

/// <summary>Duties that no rule can tell apart, so that a proof need try them in only one order.</summary>
internal sealed class Twins
{
    public Twins(ProofModel model, Pace pace)
    {
        (First, Before) = (new int[model.DutyCount], new int[model.DutyCount]);
        var sizes = new int[model.DutyCount];
        PairRule[] rules = [.. model.Problem.Rules.Concat(model.Problem.Limits).OfType<PairRule>()];
        for (var duty = 0; duty < model.DutyCount; duty++)
        {
            var other = duty - 1;
            while (other >= 0 && !(SameTimes(model, other, duty) && SameToPairRules(model, rules, other, duty, pace)))
            {
                other--;
            }

            pace.Spend(5 * (duty - other));
            (First[duty], Before[duty]) = (other < 0 ? duty : First[other], other);
            Before[First[duty]] = duty;
            Turns *= (sizes[First[duty]] + 1.0) / Math.Max(1, sizes[First[duty]]++);
        }
    }

    /// <summary>For each duty, the first of its twins, which may be itself.</summary>
    public int[] First { get; }

    /// <summary>For each duty, the twin before it. The last comes before the first.</summary>
    public int[] Before { get; }

    /// <summary>How many copies of a roster keep that order round the cycle.</summary>
    public double Turns { get; } = 1;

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
