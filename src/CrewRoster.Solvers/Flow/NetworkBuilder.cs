using CrewRoster.Core.Rules;
using CrewRoster.Solvers.Weeks.Costs;

namespace CrewRoster.Solvers.Flow;

/// <summary>
/// Builds the network of the pair rules and some automata. Leaving a rule out only adds walks and lowers their costs, so
/// a network's bounds, and its having no walk, hold for the whole problem. The cells are the kinds, then each day's rest days.
/// </summary>
internal sealed class NetworkBuilder
{
    private const int LongestRestCounted = 28;
    private const int Forgotten = -1;

    private readonly CellKinds _kinds;
    private readonly Column[] _columns;
    private readonly Column[] _pairRules;
    private readonly Column[] _charged;
    private readonly Column[] _budgeted;
    private readonly Charges _charges = new();
    private readonly PairCharges _pairs;
    private readonly JointAutomaton _automaton;
    private readonly int[] _needs;
    private readonly int _restCounted;
    private readonly List<Node> _nodes = [];
    private readonly Dictionary<Node, int> _numbers = [];
    private readonly Dictionary<(int, int), Toll?> _tollOfCharges = [];
    private readonly Dictionary<string, Toll> _tolls = [];
    private readonly Dictionary<int, int> _longRests = [];
    private readonly List<Arc> _arcs = [];

    public NetworkBuilder(CellKinds kinds, int days, Column[] columns, Column[] pairRules, RuleAutomaton[] automata)
    {
        (_kinds, _columns, _pairRules) = (kinds, columns, pairRules);
        (_pairs, _automaton) = (new(kinds, pairRules, _charges), new(kinds, automata, _charges));
        _charged = [.. pairRules, .. automata.Select(automaton => automaton.Column)];
        _budgeted = [.. _charged.Where(column => column.Rule.Allowed > 0)];
        int[] duties = [.. Enumerable.Range(0, kinds.Count).Select(kind => kinds.Members(kind).Count)];
        _needs = [.. duties, .. kinds.OnDay.Select(day => (days / kinds.Period) - day.Sum(kind => duties[kind]))];
        _restCounted = Math.Clamp(columns.Select(column => column.Rule.RestBlockNamed).DefaultIfEmpty().Max(), CellKinds.UsualRests - 1, LongestRestCounted);
    }

    /// <summary>Null if it has more arcs than this before it is minimised, or a stop came first.</summary>
    public Network? Build(int mostArcs, StopRules stop)
    {
        for (var kind = 0; kind < _kinds.Count; kind++)
        {
            NumberOf(new((_kinds.DayOf(kind) + 1) % _kinds.Period, kind, 0, MustRest: false, State: 0));
            NumberOf(new((_kinds.DayOf(kind) + 1) % _kinds.Period, kind, 0, MustRest: true, State: 0));
        }

        for (var node = 0; node < _nodes.Count; node++)
        {
            if (_arcs.Count > mostArcs || (node % 1024 == 0 && stop.Interruption is not null))
            {
                return null;
            }

            AddDuties(node);
            AddRestDay(node);
        }

        Budget[] budgets = [.. _budgeted.Select(column => new Budget(column.Rule.Allowed, column.IsLimit ? null : column.Weight))];
        return Minimiser.Minimised(new([.. _nodes.Select(node => node.Day)], [.. _arcs], _needs, budgets) { Columns = [.. _charged.Select(column => column.Index)] });
    }

    private void AddDuties(int tail)
    {
        var node = _nodes[tail];
        var move = node.Last == Forgotten ? default : _automaton.Step(node.State, node.Last, node.RestDays);
        foreach (var kind in node.MustRest || TollOf(move.Charge, 0) is null ? [] : _kinds.OnDay[node.Day])
        {
            foreach (var ends in (ReadOnlySpan<bool>)[false, true])
            {
                if (TollOf(move.Charge, node.Last == Forgotten ? 0 : _pairs.Of(node.Last, node.RestDays, kind, ends)) is { } toll)
                {
                    _arcs.Add(new(tail, NumberOf(new((node.Day + 1) % _kinds.Period, kind, 0, ends, move.State)), kind, ends, toll));
                }
            }
        }
    }

    private void AddRestDay(int tail)
    {
        var (node, cell) = (_nodes[tail], _kinds.Count + _nodes[tail].Day);
        if (_needs[cell] == 0 || (node.Last != Forgotten && node.RestDays == 0 && !node.MustRest))
        {
            return;
        }

        // A very long rest pays the least that it could, and then all is forgotten.
        var (tomorrow, forgets) = ((node.Day + 1) % _kinds.Period, node.Last != Forgotten && node.RestDays == _restCounted);
        if (TollOf(forgets ? LeastForLongRest(node.Last) : 0, 0) is { } toll)
        {
            var head = forgets || node.Last == Forgotten ? new(tomorrow, Forgotten, 0, false, 0) : node with { Day = tomorrow, RestDays = node.RestDays + 1, MustRest = false };
            _arcs.Add(new(tail, NumberOf(head), cell, EndsStretch: false, toll));
        }
    }

    private int LeastForLongRest(int kind)
    {
        var day = _kinds.DayOf(kind);
        if (!_longRests.TryGetValue(day, out var charge))
        {
            foreach (var column in _pairRules.Where(column => column.Rule is PairRule { Reads: PairReading.Days }))
            {
                var times = Enumerable.Range(_restCounted + 1, Math.Max(0, _needs[_kinds.Count..].Sum() - _restCounted))
                    .SelectMany(rest => _kinds.OnDay[(day + 1 + rest) % _kinds.Period].Take(1).Select(next => Least((PairRule)column.Rule, kind, rest, next)));
                charge = _charges.With(charge, column.Index, times.Contains(0) ? 0 : times.DefaultIfEmpty().Min());
            }
        }

        return _longRests[day] = charge;
    }

    private int Least(PairRule rule, int kind, int restDays, int next) =>
        Math.Min(rule.Times(_kinds.LinkOf(kind, restDays), _kinds.LinkOf(next, 0)), rule.Times(_kinds.LinkOf(kind, restDays), _kinds.LinkOf(next, 1)));

    private int NumberOf(Node node)
    {
        var number = _numbers.NumberOf(node);
        if (number == _nodes.Count)
        {
            _nodes.Add(node);
        }

        return number;
    }

    // Null when the charges break a limit outright.
    private Toll? TollOf(int first, int second)
    {
        if (_tollOfCharges.TryGetValue((first, second), out var known))
        {
            return known;
        }

        var charged = _charges[first].Concat(_charges[second]).Select(charge => (Column: _columns[charge.Column], charge.Times)).ToList();
        var cost = charged.Where(charge => charge.Column.Rule.Allowed == 0).Sum(charge => charge.Column.Weight * charge.Times);
        int[] times = [.. _budgeted.Select(budget => charged.Where(charge => charge.Column.Index == budget.Index).Sum(charge => charge.Times))];
        var key = $"{cost} {string.Join(' ', times)}";
        _tolls.TryAdd(key, new(cost, times));
        return _tollOfCharges[(first, second)] = charged.Exists(charge => charge.Column.IsLimit && charge.Times > charge.Column.Rule.Allowed) ? null : _tolls[key];
    }

    /// <summary>The day to fill; the last duty and the rest days since; whether it ended its stretch; and the automata before it.</summary>
    private readonly record struct Node(int Day, int Last, int RestDays, bool MustRest, int State);
}
