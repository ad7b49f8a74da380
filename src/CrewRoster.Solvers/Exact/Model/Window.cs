using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;

namespace CrewRoster.Solvers.Exact.Model;

/// <summary>A rule whose check is read from an unfinished path of nodes. It is not safe to share between threads.</summary>
internal abstract class Window(Rule rule, Tariff tariff, Link[] nodes)
{
    public Rule Rule { get; } = rule;

    public Tariff Tariff { get; } = tariff;

    public int Reach { get; } = rule.Reach;

    /// <summary>Whether it can tell two nodes of one duty apart.</summary>
    public bool ReadsRestDays { get; } =
        rule is not RunRule { StopAtRestDay: false } && nodes.Zip(nodes.Skip(1)).Any(pair => pair.First.Id == pair.Second.Id);

    public static Window Of(Rule rule, Tariff tariff, Link[] nodes) => rule switch
    {
        RunRule run => new RunWindow(run, tariff, nodes),
        DaySumRule { TakesWorstDates: false } sum => new DaySumWindow(sum, tariff, nodes),
        _ => new SpanWindow(rule, tariff, nodes),
    };

    /// <summary>The check at the path's first node. The least count never falls as the path grows.</summary>
    public abstract Outlook Look(ReadOnlySpan<int> path);

    /// <summary>A number for all that the rule reads of a node, or null if it reads too much to tell.</summary>
    public abstract int? ShapeOf(int node);

    /// <summary>The same, once another node has followed it. The rule may read less of it by then.</summary>
    public virtual int? OldShapeOf(int node) => ShapeOf(node);

    /// <summary>A number for all that an open check remembers of its path, or null if that may be every shape.</summary>
    public virtual int? Gist(ReadOnlySpan<int> path) => null;
}
