using CrewRoster.Core.Rules;

namespace CrewRoster.Solvers.Exact.Model;

/// <summary>Something of which a roster uses just so much, or at most so much unless it pays a weight for each unit more.</summary>
/// <param name="Use">What each node uses, wherever it stands. An arc may use more, by its <see cref="Graph.Mixes"/>.</param>
/// <param name="Total">What there is.</param>
/// <param name="Exactly">Whether it must be used up.</param>
/// <param name="Weight">The cost of each unit too many.</param>
internal sealed record Budget(int[] Use, long Total, bool Exactly = false, long Weight = ProofModel.Forbidden)
{
    private const int LargestDivisor = 4;

    /// <summary>Any price from this up to the weight gives a true bound.</summary>
    public double LeastPrice => Exactly ? double.NegativeInfinity : 0;

    /// <summary>The model's allowances in their order, and then the rest days with their remainders.</summary>
    public static Budget[] Of(ProofModel model, Pace pace)
    {
        var allowances = Array.ConvertAll(model.Allowances, allowance => new Budget(
            allowance.Rule is PairRule pair ? Unavoidable(model, pair, pace) : new int[model.Nodes.Length], allowance.Free, Weight: allowance.Weight));
        return model.RestDaysMove
            ? [.. allowances, new(Array.ConvertAll(model.Nodes, node => node.RestDays), model.RestTotal, Exactly: true), .. Remainders(model)]
            : allowances;
    }

    /// <summary>How many times each node breaks a rule, whatever follows it.</summary>
    public static int[] Unavoidable(ProofModel model, Rule rule, Pace pace)
    {
        var window = Window.Of(rule, default, model.Nodes);
        var times = new int[model.Nodes.Length];
        for (var node = 0; node < times.Length; node++)
        {
            times[node] = int.MaxValue;
            for (var next = 0; next < times.Length && times[node] > 0; next++)
            {
                if (model.DutyOf[next] != model.DutyOf[node] || model.DutyCount == 1)
                {
                    times[node] = Math.Min(times[node], window.Look([node, next]).Least);
                    pace.Spend(20);
                }
            }
        }

        return times;
    }

    /// <summary>
    /// Gomory's cuts on the total of rest days. Ten days fill 3⅓ blocks of three in a relaxation, but a roster needs a shorter
    /// block too. That is a least use, so its signs are turned.
    /// </summary>
    private static IEnumerable<Budget> Remainders(ProofModel model)
    {
        int[] extra = [.. model.DutyOf.Select((duty, node) => node - model.FirstNode[duty])];
        for (var divisor = 2; divisor <= Math.Min(LargestDivisor, extra.Max()); divisor++)
        {
            var left = model.SpareRest % divisor;
            int Use(int days) => -Math.Min(days % divisor * (divisor - left), (divisor - (days % divisor)) * left);
            if (left > 0)
            {
                yield return new(Array.ConvertAll(extra, Use), Use(model.SpareRest));
            }
        }
    }
}
