using System.Runtime.CompilerServices;
using CrewRoster.Solvers.Exact.Graph;
using CrewRoster.Solvers.Exact.Model;

namespace CrewRoster.Solvers.Exact.Branching;

/// <summary>What a whole path knows and the graph does not: checks older than a state's history, and allowances.</summary>
internal sealed class PathChecks(ProofModel model, Window[] windows)
{
    private readonly Window[] _allowances = model.Allowances;
    private readonly List<Check> _costs = [];
    private readonly List<(Check Check, int Allowance)> _counts = [];

    /// <summary>Where the oldest of the open checks begins.</summary>
    public int Oldest { get; private set; }

    public int Count => _costs.Count + _counts.Count;

    /// <summary>How many nodes after the anchor are read by checks that wrap round and are never charged on the way.</summary>
    public int Head(History first) => windows.Select(window => window.Reach - 1 - first.LengthFor(window.ReadsRestDays))
        .Concat(_allowances.Select(window => window.Reach - 1)).Append(0).Max();

    /// <summary>Finds the open checks, and returns how many it read. Allowances are counted from the node after the anchor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Begin(ReadOnlySpan<int> path, History first, History current)
    {
        var read = 0;
        Oldest = path.Length - current.Exact;
        _costs.Clear();
        _counts.Clear();
        foreach (var window in windows)
        {
            var (oldest, remembered) = (first.Length - first.LengthFor(window.ReadsRestDays), current.LengthFor(window.ReadsRestDays));
            for (var start = Math.Max(oldest, path.Length + 1 - window.Reach); start < path.Length - remembered; start++, read++)
            {
                if (Open(window, path, start) is { } check)
                {
                    _costs.Add(check);
                }
            }
        }

        for (var allowance = 0; allowance < _allowances.Length; allowance++)
        {
            var window = _allowances[allowance];
            for (var start = Math.Max(first.Length, path.Length + 1 - window.Reach); start <= path.Length; start++, read++)
            {
                if (Open(window, path, start) is { } check)
                {
                    _counts.Add((check, allowance));
                }
            }
        }

        return read;
    }

    /// <summary>The cost that a node added to the path reveals. Its violations are added to the counts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Extend(ReadOnlySpan<int> longerPath, Span<long> counts)
    {
        long cost = 0;
        foreach (var check in _costs)
        {
            cost = ProofModel.Add(cost, check.Window.Charge(check.Added(longerPath)));
        }

        foreach (var (check, allowance) in _counts)
        {
            var added = check.Added(longerPath);
            counts[allowance] += added;
            cost = ProofModel.Add(cost, check.Window.Charge((int)Math.Clamp(counts[allowance] - check.Window.Rule.Allowed, 0, added)));
        }

        return cost;
    }

    private Check? Open(Window window, ReadOnlySpan<int> path, int start)
    {
        var outlook = start == path.Length ? default : window.Look(path[start..]);
        Oldest = outlook.Settled ? Oldest : Math.Min(Oldest, start);
        return outlook.Settled ? null : new(window, start, outlook.Least);
    }

    private readonly record struct Check(Window Window, int Start, int Least)
    {
        public int Added(ReadOnlySpan<int> path) => Window.Least(path[Start..]) - Least;
    }
}
