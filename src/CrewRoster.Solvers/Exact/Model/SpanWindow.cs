using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;

namespace CrewRoster.Solvers.Exact.Model;

/// <summary>Asks a rule itself about an unfinished path. A pair rule waits for both its links.</summary>
internal sealed class SpanWindow(Rule rule, Tariff tariff, Link[] nodes) : Window(rule, tariff, nodes)
{
    private readonly Link[] _nodes = nodes;
    private readonly SpanRule? _span = (rule as SpanRule)?.Expecting(nodes);
    private readonly Link[] _known = new Link[rule.Reach];

    public override Outlook Look(ReadOnlySpan<int> path) =>
        _span is not null ? _span.Look(Links(path)) : path.Length < Reach ? Outlook.Open : new(Rule.Times(Links(path)), Settled: true);

    public override int? ShapeOf(int node) => _span?.ShapeOf(_nodes[node]);

    public override int? Gist(ReadOnlySpan<int> path) => _span?.Gist(Links(path));

    private ReadOnlySpan<Link> Links(ReadOnlySpan<int> path)
    {
        var known = _known.AsSpan(0, Math.Min(path.Length, Reach));
        for (var i = 0; i < known.Length; i++)
        {
            // Most calls change only the last link, and storing a reference costs more than comparing one.
            if (!ReferenceEquals(known[i], _nodes[path[i]]))
            {
                known[i] = _nodes[path[i]];
            }
        }

        return known;
    }
}
