namespace CrewRoster.Solvers.Flow;

/// <summary>The cells of a closed walk that meets the needs; or that there is none; or neither, if a stop came first.</summary>
internal sealed record FlowAnswer(int[]? Cells, bool Impossible = false)
{
    public static readonly FlowAnswer None = new(null, Impossible: true);

    public static readonly FlowAnswer Unknown = new(Cells: null);
}

/// <summary>Finds a closed walk through a network without costs, or proves that none exists. Each stage is dearer than the last.</summary>
internal sealed class FlowSearch(StopRules stop, ulong seed)
{
    private const int FirstDives = 2;
    private const int LaterDives = 6;

    /// <summary>The relaxation and its rounding, which settle nearly every network.</summary>
    public FlowAnswer Glance(Network network) => Round(network, FirstDives, seed);

    public FlowAnswer Settle(Network network)
    {
        var answer = Round(network, LaterDives, seed + 1);
        if (answer != FlowAnswer.Unknown)
        {
            return answer;
        }

        var usable = UsableArcs(network);
        if (!usable.Contains(false))
        {
            return new WholeFlows(network).Solve(stop, seed);
        }

        // What is left often falls apart, and a walk lies within one part.
        var unknown = false;
        foreach (var part in network.Parts(arc => usable[arc]))
        {
            answer = Settle(Minimiser.Minimised(network with { Arcs = [.. network.Arcs.Where((arc, index) => usable[index] && part.Contains(arc.Tail))] }));
            if (answer.Cells is not null)
            {
                return answer;
            }

            unknown |= !answer.Impossible;
        }

        return unknown ? FlowAnswer.Unknown : FlowAnswer.None;
    }

    private FlowAnswer Round(Network network, int dives, ulong diveSeed)
    {
        using var relaxation = new Relaxation(network, stop);
        var rounding = new Rounding(network, relaxation, diveSeed);
        for (var dive = 0; dive < dives; dive++)
        {
            var feasible = rounding.Restart(noise: 1);
            feasible = feasible == true ? rounding.RoundStretches() : feasible;
            if (feasible != true)
            {
                return feasible == false ? FlowAnswer.None : FlowAnswer.Unknown;
            }

            if (rounding.Dive() is { } flow)
            {
                return new(network.Tour(flow));
            }
        }

        return FlowAnswer.Unknown;
    }

    // Probing: an arc is of no use if the relaxation cannot give it a whole unit of flow.
    private bool[] UsableArcs(Network network)
    {
        using var relaxation = new Relaxation(network, stop);
        var (usable, seen) = (Array.ConvertAll(network.Arcs, _ => true), new bool[network.Arcs.Length]);
        for (var arc = 0; arc < usable.Length; arc++)
        {
            if (seen[arc])
            {
                continue;
            }

            relaxation.Flows[arc].SetLb(1);
            var feasible = relaxation.Solve();
            foreach (var (other, flow) in (feasible == true ? relaxation.Values() : []).Index())
            {
                seen[other] |= flow > 1 - Relaxation.Tolerance;
            }

            usable[arc] = feasible != false;
            relaxation.Flows[arc].SetBounds(0, usable[arc] ? double.PositiveInfinity : 0);
        }

        return usable;
    }
}
