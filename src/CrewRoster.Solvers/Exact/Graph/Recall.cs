using CrewRoster.Solvers.Exact.Model;

namespace CrewRoster.Solvers.Exact.Graph;

/// <summary>The next thing for a state to remember: the node so many places before its last, with or without its rest days.</summary>
internal readonly record struct Recall(int Back, bool WithRestDays)
{
    /// <summary>Duties come first, as far back as rules read them alone. Rest days follow as far back as rules read those.</summary>
    public static Recall Next(History history, int dutyReach, int restDayReach)
    {
        var restDaysNext = history.Length + 1 >= dutyReach && history.Exact + 1 < restDayReach;
        return restDaysNext ? new(history.Exact, WithRestDays: true) : new(history.Length, WithRestDays: false);
    }

    /// <summary>The node as the source of an arc into the state remembers it, or −1 if it does not.</summary>
    public int NodeIn(History source, ProofModel model) =>
        source.LengthFor(WithRestDays) < Back ? -1
        : WithRestDays ? source.Nodes[^Back]
        : model.FirstNode[model.DutyOf[source.Nodes[^Back]]];

    public History AddTo(History history, int node)
    {
        int[] nodes = Back == history.Length ? [node, .. history.Nodes] : [.. history.Nodes];
        nodes[^(Back + 1)] = node;
        return new(nodes, WithRestDays ? Back + 1 : history.Exact);
    }
}
