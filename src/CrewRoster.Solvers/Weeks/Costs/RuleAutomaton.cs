using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;
using CrewRoster.Solvers.Flow;

namespace CrewRoster.Solvers.Weeks.Costs;

/// <summary>
/// A rule that tells few shapes of link apart, read one link at a time. A state is the links that its open checks have
/// read, and is made when first reached. State 0 has read none.
/// </summary>
internal sealed class RuleAutomaton
{
    private const int MostShapes = 128;

    private readonly Func<Link, int> _shapeOf;
    private readonly Func<ReadOnlySpan<Link>, Outlook> _look;
    private readonly List<Link[]> _paths = [[]];
    private readonly Dictionary<string, int> _states = new() { [""] = 0 };
    private readonly Dictionary<(int State, int Shape), (int State, int Times)> _steps = [];

    private RuleAutomaton(Column column, Func<Link, int> shapeOf, Func<ReadOnlySpan<Link>, Outlook> look) =>
        (Column, _shapeOf, _look) = (column, shapeOf, look);

    public Column Column { get; }

    public int States => _paths.Count;

    /// <summary>Null if the rule is a pair rule, reads times, or needs more states for these links.</summary>
    public static RuleAutomaton? For(Column column, IReadOnlyList<Link> links, int mostStates)
    {
        var automaton = column.Rule switch
        {
            SpanRule span when span.ShapeOf(links[0]) is not null => new(column, link => span.ShapeOf(link)!.Value, span.Look),
            RunRule run => OfRun(column, run, links.Max(run.Value)),
            _ => null,
        };
        return automaton?.Fits(links, mostStates) == true ? automaton : null;
    }

    public int ShapeOf(Link link) => _shapeOf(link);

    public (int State, int Times) Step(int state, Link link)
    {
        var key = (state, _shapeOf(link));
        return _steps.TryGetValue(key, out var step) ? step : _steps[key] = Read([.. _paths[state], link]);
    }

    private static RuleAutomaton OfRun(Column column, RunRule run, int largest)
    {
        bool Stops(Link link) => run.StopAtRestDay && link.RestDays > 0;
        Outlook Look(ReadOnlySpan<Link> known)
        {
            if (known.Length >= run.Length)
            {
                return new(run.Times(known), Settled: true);
            }

            var (total, stopped) = (0L, false);
            foreach (var link in known)
            {
                (total, stopped) = (total + run.Value(link), stopped || Stops(link));
            }

            return stopped || (total >= run.Min && total + ((long)(run.Length - known.Length) * largest) <= run.Max) ? Outlook.Kept : Outlook.Open;
        }

        return new(column, link => (2 * run.Value(link)) + (Stops(link) ? 1 : 0), Look);
    }

    private bool Fits(IReadOnlyList<Link> links, int mostStates)
    {
        if (links.DistinctBy(_shapeOf).Skip(MostShapes).Any())
        {
            return false;
        }

        // A state is tried only with the duties of the day that its own path leads to. That is estimate enough.
        var examples = links.DistinctBy(link => (link.Duty.Slot!.Day, _shapeOf(link))).ToLookup(link => link.Duty.Slot!.Day);
        for (var state = 0; state < States && States <= mostStates; state++)
        {
            foreach (var link in _paths[state] is [.., { Duty.Slot: { } slot } last] ? examples[slot.After(last.Cells)] : examples.SelectMany(day => day))
            {
                Step(state, link);
            }
        }

        return States <= mostStates;
    }

    // What the last link adds to the checks along a path, and the state of those that it leaves open.
    private (int State, int Times) Read(Link[] path)
    {
        var (times, oldestOpen) = (0, path.Length);
        for (var start = 0; start < path.Length; start++)
        {
            var now = _look(path.AsSpan(start));
            times += now.Least - (start == path.Length - 1 ? 0 : _look(path.AsSpan(start..^1)).Least);
            oldestOpen = now.Settled ? oldestOpen : Math.Min(oldestOpen, start);
        }

        var open = path[oldestOpen..];
        var state = _states.NumberOf(string.Join(' ', Array.ConvertAll(open, link => _shapeOf(link))));
        if (state == _paths.Count)
        {
            _paths.Add(open);
        }

        return (state, times);
    }
}
