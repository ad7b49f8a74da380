using System.Runtime.CompilerServices;
using CrewRoster.Solvers.Exact.Graph;
using CrewRoster.Solvers.Exact.Model;
using CrewRoster.Solvers.Exact.Pricing;

namespace CrewRoster.Solvers.Exact.Branching;

/// <summary>What a whole path knows and the graph does not: checks older than a state's history, and how much of each allowance is used.</summary>
internal sealed class PathChecks
{
    private readonly Window[] _windows;
    private readonly Key[][] _marks;
    private readonly Key[] _seeds;
    private readonly Key[] _useMarks;
    private readonly ReducedCosts _costs;

    // The allowances are the budgets that a path may overdraw. Each has its index among all the budgets here.
    private readonly int[] _budgets;
    private readonly Level[] _levels;

    public PathChecks(ProofModel model, Window[] windows, ReducedCosts costs)
    {
        (_windows, _costs, _marks, _seeds) = (windows, costs, new Key[windows.Length][], new Key[windows.Length]);
        _budgets = [.. Enumerable.Range(0, costs.Budgets.Length).Where(budget => costs.Budgets[budget] is { Counter: not Tariff.None, Weight: > 0 })];
        (_useMarks, _levels) = (new Key[_budgets.Length], new Level[model.DutyCount + 1]);
        var mostChecks = 0;
        for (var index = 0; index < windows.Length; index++)
        {
            mostChecks += Math.Min(windows[index].Reach, 2 * model.DutyCount);
            (_seeds[index], _marks[index]) = (DeadEnds.Mark(DeadEnds.Fact.Check, index), new Key[model.Nodes.Length]);
            for (var node = 0; node < model.Nodes.Length; node++)
            {
                _marks[index][node] = DeadEnds.Mark(DeadEnds.Fact.Read, index, windows[index].ShapeOf(node) ?? node);
            }
        }

        for (var allowance = 0; allowance < _useMarks.Length; allowance++)
        {
            _useMarks[allowance] = DeadEnds.Mark(DeadEnds.Fact.Used, allowance);
        }

        for (var depth = 0; depth < _levels.Length; depth++)
        {
            _levels[depth] = new(mostChecks, _useMarks.Length);
        }
    }

    /// <summary>How many checks a step from this depth reads.</summary>
    public int CountAt(int depth) => _levels[depth].Count + _windows.Length;

    /// <summary>Stands for what the open checks have read, and for the allowances used.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Key KeyAt(int depth)
    {
        var (level, key) = (_levels[depth], default(Key));
        foreach (ref var check in level.Checks.AsSpan(0, level.Count))
        {
            key += check.Key;
        }

        for (var allowance = 0; allowance < _useMarks.Length; allowance++)
        {
            key += _useMarks[allowance] * level.Used[allowance];
        }

        return key;
    }

    /// <summary>What the uses beyond the allowances cost, over the price that is already in the reduced costs.</summary>
    public double SurchargeAt(int depth) => _levels[depth].Surcharge;

    /// <summary>All that the path is seen to cost, without any prices.</summary>
    public long PenaltyAt(int depth) => _levels[depth].Penalty + _levels[depth].Overdraft;

    public void Begin(History first)
    {
        _levels[0].Count = 0;
        for (var index = 0; index < _windows.Length; index++)
        {
            for (var start = first.Length - 1; start >= first.Length - first.LengthFor(_windows[index].ReadsRestDays); start--)
            {
                if (_windows[index].Look(first.Nodes.AsSpan(start)) is { Settled: false } outlook)
                {
                    var key = _seeds[index];
                    foreach (var node in first.Nodes.AsSpan(start))
                    {
                        key = key.Stirred() + _marks[index][node];
                    }

                    _levels[0].Add(new(index, start, outlook.Least, key));
                }
            }
        }
    }

    /// <summary>Steps from a depth to a path's last node. Returns the priced cost that the arc left out, which is infinite if a limit is broken.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Extend(int depth, ReadOnlySpan<int> path, History source, in Step step)
    {
        var (from, to, node, cost) = (_levels[depth], _levels[depth + 1], path[^1], 0.0);
        var drawn = _costs.Draws[step.Draw];
        to.Penalty = from.Penalty + step.Cost;
        for (var allowance = 0; allowance < _budgets.Length; allowance++)
        {
            to.Used[allowance] = from.Used[allowance] + drawn[_budgets[allowance]] + _costs.Budgets[_budgets[allowance]].Use[node];
        }

        to.Count = 0;
        for (var i = 0; i < from.Count + _windows.Length; i++)
        {
            var check = i < from.Count ? from.Checks[i] : new(i - from.Count, path.Length - 1, 0, _seeds[i - from.Count]);
            var window = _windows[check.Window];
            var outlook = window.Look(path[check.Start..]);
            if (outlook.Least > check.Least && path.Length - 1 - check.Start > source.LengthFor(window.ReadsRestDays))
            {
                if (window.Tariff.Weight == ProofModel.Forbidden)
                {
                    return double.PositiveInfinity;
                }

                cost += Charge(window.Tariff, outlook.Least - check.Least, to);
            }

            if (!outlook.Settled)
            {
                to.Add(new(check.Window, check.Start, outlook.Least, window.Gist(path[check.Start..]) is { } gist
                    ? DeadEnds.Mark(DeadEnds.Fact.Gist, check.Window, gist)
                    : check.Key.Stirred() + _marks[check.Window][node]));
            }
        }

        return Afford(to) ? cost : double.PositiveInfinity;
    }

    private double Charge(Tariff tariff, int times, Level level)
    {
        level.Penalty += tariff.Cost(times);
        double cost = tariff.Cost(times);
        for (var budget = 0; budget < _costs.Budgets.Length && tariff.Counter != Tariff.None; budget++)
        {
            cost += _costs.Budgets[budget].Counter == tariff.Counter ? times * _costs.OfBudget[budget] : 0;
        }

        for (var allowance = 0; allowance < _budgets.Length; allowance++)
        {
            level.Used[allowance] += _costs.Budgets[_budgets[allowance]].Counter == tariff.Counter ? times : 0;
        }

        return cost;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Afford(Level level)
    {
        (level.Surcharge, level.Overdraft) = (0, 0);
        for (var allowance = 0; allowance < level.Used.Length; allowance++)
        {
            var budget = _costs.Budgets[_budgets[allowance]];
            if (level.Used[allowance] > budget.Total)
            {
                if (budget.Weight == ProofModel.Forbidden)
                {
                    return false;
                }

                level.Overdraft += (level.Used[allowance] - budget.Total) * budget.Weight;
                level.Surcharge += (level.Used[allowance] - budget.Total) * (budget.Weight - _costs.OfBudget[_budgets[allowance]]);
            }
        }

        return true;
    }

    /// <summary>An open check: its window, where it begins, its count so far, and a hash of what it has read.</summary>
    private readonly record struct Check(int Window, int Start, int Least, Key Key);

    private sealed class Level(int mostChecks, int allowances)
    {
        public Check[] Checks { get; } = new Check[mostChecks];

        public int Count { get; set; }

        public long[] Used { get; } = new long[allowances];

        public long Penalty { get; set; }

        public long Overdraft { get; set; }

        public double Surcharge { get; set; }

        public void Add(in Check check) => Checks[Count++] = check;
    }
}
