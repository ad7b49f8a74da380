using CrewRoster.Solvers.Genetic.Support;
using Google.OrTools.LinearSolver;

namespace CrewRoster.Solvers.Flow;

/// <summary>Dives from the relaxation to whole, connected flows, one bound at a time. Failing proves nothing.</summary>
internal sealed class Rounding(Network network, Relaxation relaxation, ulong seed)
{
    private const int BridgesTried = 3;

    private Rng _rng = new(seed);

    /// <summary>Solves the relaxation afresh, with noise that leads to another of its corners. Whether it has any flows.</summary>
    public bool? Restart(double noise)
    {
        relaxation.Reset(() => noise * _rng.Fraction());
        return relaxation.Solve();
    }

    /// <summary>Makes the number of stretches whole. If it can be neither rounded up nor down, there is no roster.</summary>
    public bool? RoundStretches() => Round(relaxation.Stretches, relaxation.Stretches.SolutionValue());

    /// <summary>From a solved relaxation.</summary>
    public int[]? Dive()
    {
        while (RoundStretches() == true)
        {
            var values = relaxation.Values();
            var nearest = Enumerable.Range(0, values.Length).MaxBy(arc => Fraction(values[arc]));
            if (Fraction(values[nearest]) > 0)
            {
                if (Round(relaxation.Flows[nearest], values[nearest]) != true)
                {
                    return null;
                }

                continue;
            }

            var flow = Array.ConvertAll(values, value => (int)Math.Round(value));
            var parts = network.Parts(arc => flow[arc] > 0);
            if (parts.Count == 1 || !Bridge(parts))
            {
                return parts.Count == 1 ? flow : null;
            }
        }

        return null;
    }

    private static double Fraction(double value) => Math.Abs(value - Math.Round(value)) < Relaxation.Tolerance ? 0 : value % 1;

    private bool? Round(Variable variable, double value)
    {
        if (Fraction(value) == 0)
        {
            return true;
        }

        var least = variable.Lb();
        variable.SetLb(Math.Ceiling(value));
        var above = relaxation.Solve();
        if (above != false)
        {
            return above;
        }

        variable.SetBounds(least, Math.Floor(value));
        return relaxation.Solve();
    }

    // Forces an arc out of the smallest part: a cheap one, and straight into another part if there is one.
    private bool Bridge(List<HashSet<int>> parts)
    {
        var (smallest, used) = (parts.MinBy(part => part.Count)!, parts.SelectMany(part => part).ToHashSet());
        var bridges = network.Arcs.Zip(relaxation.Flows, (arc, flow) => (Arc: arc, Flow: flow))
            .Where(way => smallest.Contains(way.Arc.Tail) && !smallest.Contains(way.Arc.Head) && way.Flow.Ub() > 0)
            .OrderBy(way => (way.Arc.Toll.Cost, !used.Contains(way.Arc.Head), _rng.Next()));
        foreach (var (_, flow) in bridges.Take(BridgesTried))
        {
            flow.SetLb(1);
            if (relaxation.Solve() == true)
            {
                return true;
            }

            flow.SetBounds(0, 0);
        }

        return false;
    }
}
