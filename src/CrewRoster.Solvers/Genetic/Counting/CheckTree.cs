using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;

namespace CrewRoster.Solvers.Genetic.Counting;

/// <summary>Every way that one check of a rule can go, found by showing it a link of each shape in turn. Node 0 has read nothing.</summary>
internal sealed class CheckTree
{
    public const int Kept = -1;
    public const int Broken = -2;

    private readonly List<int> _next = [];
    private readonly List<Link> _samples = [];

    private CheckTree(int variants) => ShapeOf = new int[variants];

    /// <summary>Each variant's shape, numbered from 0.</summary>
    public int[] ShapeOf { get; }

    /// <summary>Null if the rule has no shapes, or the tree would have more branches than this.</summary>
    public static CheckTree? Grow(SpanRule rule, Link[] variants, int mostBranches)
    {
        var (tree, shapes) = (new CheckTree(variants.Length), new Dictionary<int, int>());
        for (var variant = 0; variant < variants.Length; variant++)
        {
            if (rule.ShapeOf(variants[variant]) is not { } shape)
            {
                return null;
            }

            if (shapes.TryAdd(shape, shapes.Count))
            {
                tree._samples.Add(variants[variant]);
            }

            tree.ShapeOf[variant] = shapes[shape];
        }

        return tree.TryGrow(rule, mostBranches) ? tree : null;
    }

    /// <summary>Another node, <see cref="Kept"/> or <see cref="Broken"/>.</summary>
    public int Next(int node, int shape) => _next[(node * _samples.Count) + shape];

    private bool TryGrow(SpanRule rule, int mostBranches)
    {
        List<Link[]> paths = [[]];
        var byGist = new Dictionary<int, int>();
        for (var node = 0; node < paths.Count && paths.Count * _samples.Count <= mostBranches; node++)
        {
            Link[] path = [.. paths[node], _samples[0]];
            foreach (var sample in _samples)
            {
                path[^1] = sample;
                var outlook = rule.Look(path);
                if (outlook.Settled || path.Length == rule.Reach)
                {
                    _next.Add(outlook.Least > 0 ? Broken : Kept);
                }
                else if (rule.Gist(path) is { } gist && !byGist.TryAdd(gist, paths.Count))
                {
                    _next.Add(byGist[gist]);
                }
                else
                {
                    _next.Add(paths.Count);
                    paths.Add([.. path]);
                }
            }
        }

        return paths.Count * _samples.Count <= mostBranches;
    }
}
