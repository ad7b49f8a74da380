using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;

namespace CrewRoster.Solvers.Exact.Model;

/// <summary>A rule whose check is read from an unfinished path of nodes. It is not safe to share between threads.</summary>
internal abstract class Window(Rule rule, long weight, Link[] nodes)
{
    public Rule Rule { get; } = rule;

    public long Weight { get; } = weight;

    public int Reach { get; } = rule.Reach;

    /// <summary>Whether it can tell two nodes of one duty apart.</summary>
    public bool ReadsRestDays { get; } =
        rule is not RunRule { StopAtRestDay: false } && nodes.Zip(nodes.Skip(1)).Any(pair => pair.First.Id == pair.Second.Id);

    public static Window Of(Rule rule, long weight, Link[] nodes) =>
        rule is RunRule run ? new RunWindow(run, weight, nodes) : new SpanWindow(rule, weight, nodes);

    /// <summary>The check at the path's first node. The least count never falls as the path grows.</summary>
    public abstract Outlook Look(ReadOnlySpan<int> path);

    /// <summary>A number for all that the rule reads of a node, or null if it reads too much to tell.</summary>
    public abstract int? ShapeOf(int node);

    public int Least(ReadOnlySpan<int> path) => Look(path).Least;

    public long Charge(int times) => times > 0 && Weight == ProofModel.Forbidden ? Weight : times * Weight;
}
