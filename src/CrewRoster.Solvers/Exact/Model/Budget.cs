using CrewRoster.Core.Rules;

namespace CrewRoster.Solvers.Exact.Model;

/// <summary>A total that a roster keeps to. Any price for it from the least up to the weight gives a true bound.</summary>
/// <param name="Use">What each node uses, wherever it stands.</param>
/// <param name="Total">What there is.</param>
/// <param name="Counter">What arcs use besides, by their <see cref="Graph.Mixes"/>.</param>
/// <param name="LeastPrice">Below 0 if a roster must use it up.</param>
/// <param name="Weight">The cost of each unit too many.</param>
internal sealed record Budget(int[] Use, long Total, int Counter = Tariff.None, double LeastPrice = 0, long Weight = ProofModel.Forbidden)
{
    private const int LargestDivisor = 4;

    /// <summary>The counts that the model allows, and then the rest days with their remainders.</summary>
    public static Budget[] Of(ProofModel model, Pace pace)
    {
        var budgets = new List<Budget>();
        for (var index = 0; index < model.Counters.Length; index++)
        {
            if (model.Counters[index] is { IsCharged: false } counter)
            {
                var use = counter.Rule is PairRule pair ? Unavoidable(model, pair, pace) : new int[model.Nodes.Length];
                budgets.Add(new(use, counter.Free, index, Weight: counter.Weight));
            }
        }

        if (model.RestDaysMove)
        {
            budgets.Add(new(Array.ConvertAll(model.Nodes, node => node.RestDays), model.RestTotal, LeastPrice: double.NegativeInfinity));
            budgets.AddRange(Remainders(model));
        }

        return [.. budgets];
    }

    /// <summary>
    /// Keeps a charged count within a range. A graph may miss some violations, so their price may fall until they are free,
    /// but no further: a missed one would then make a roster cheaper than its walk.
    /// </summary>
    public static Budget[] Within(ProofModel model, int counter, CountRange range)
    {
        var atLeast = new Budget(new int[model.Nodes.Length], range.Least, counter, -model.Counters[counter].Weight, Weight: 0);
        var atMost = new Budget(atLeast.Use, range.Most, counter);
        return range.Least == 0 ? [atMost]
            : range.Most == int.MaxValue ? [atLeast]
            : range.Least == range.Most ? [atMost with { LeastPrice = atLeast.LeastPrice }]
            : [atLeast, atMost];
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
