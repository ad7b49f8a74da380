using System.Diagnostics;
using System.Runtime.CompilerServices;
using CrewRoster.Core.Model;
using CrewRoster.Solvers.Genetic.Costs;
using CrewRoster.Solvers.Genetic.Support;

namespace CrewRoster.Solvers.Groups.Splitting;

/// <summary>Anneals a split of daily cycles. A move is costed in stages, the quickest first, and dropped as soon as it is hopeless.</summary>
internal sealed class DailyWalk : ISplitWalk
{
    private const int MovesPerDutyAtOnePrice = 16;

    // Of a round. The rest of it runs on the true costs.
    private const double SlopedShare = 0.55;

    // Quantiles of the exponential distribution: a temperature times one of them is a Metropolis allowance.
    private static readonly float[] Exponential = [.. Enumerable.Range(0, 1024).Select(i => -MathF.Log((i + 0.5f) / 1024))];

    private readonly DailyCosts _costs;
    private readonly Tours _tours;
    private readonly Exchange _move;
    private readonly Evenness _evenness;
    private readonly GroupChecks[] _checks;
    private readonly PriceRange _range;
    private readonly int[] _best;
    private readonly int[] _bestSizes;
    private Rng _random;
    private long _bestPenalty = long.MaxValue;
    private bool _bestIsNew;
    private bool _isSloped;
    private int _movesAtThesePrices;

    public DailyWalk(DailyCosts costs, Candidates candidates, Roster start, ulong seed)
    {
        var variants = costs.Compiled.Variants;
        (_costs, _random, _range) = (costs, new(seed), new(costs.Problem.Rules));
        _tours = new(costs.Compiled, [.. start.Cycles.Select(cycle => variants.Encode(cycle)!)]);
        (_move, _evenness) = (new(costs, candidates, _tours), new(costs.Split, start, _range));
        var groups = Enumerable.Range(0, start.Cycles.Count);
        _checks = costs.CountedRules.Length == 0 && !groups.SelectMany(costs.CountedLimits).Any()
            ? []
            : [.. groups.Select(group => new GroupChecks(_tours, group, variants.All, costs.CountedRules, costs.CountedLimits(group), _range))];
        (_best, _bestSizes) = (new int[variants.DutyCount], new int[start.Cycles.Count]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(int moves, double done)
    {
        if (_isSloped != done < SlopedShare)
        {
            _isSloped = !_isSloped;
            _tours.Use(_isSloped ? _costs.Sloped : _costs.Compiled.Lanes);
        }

        _range.CoolTo(done);
        var (temperature, exponential) = (_range.Temperature, new Flat<float>(Exponential));
        for (; moves > 0; moves--)
        {
            if (--_movesAtThesePrices < 0)
            {
                Adjust();
            }

            TryMove(float.ConvertToIntegerNative<long>(temperature * exponential[_random.Below(Exponential.Length)]));
        }
    }

    public void Restart()
    {
        _evenness.Restart();
        Array.ForEach(_checks, checks => checks.Restart());
    }

    public Roster Current()
    {
        var (variants, sizes) = (new int[_best.Length], new int[_bestSizes.Length]);
        Save(variants, sizes);
        return Decode(variants, sizes);
    }

    public Roster? TakeBest()
    {
        var best = _bestIsNew ? Decode(_best, _bestSizes) : null;
        Debug.Assert(best is null || _costs.Problem.Penalty(best) == _bestPenalty, "The moves' changes must add up to a full re-score.");
        _bestIsNew = false;
        return best;
    }

    private void Adjust()
    {
        _movesAtThesePrices = MovesPerDutyAtOnePrice * _best.Length;
        _evenness.Adjust();
        Array.ForEach(_checks, checks => checks.Adjust());
        KeepIfBest();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void TryMove(long slack)
    {
        var (move, bits) = (_move, _random.Next());
        var a = (int)(((bits >> 32) * (uint)_best.Length) >> 32);
        var b = move.Partner(a, bits, _checks.Length == 0 ? slack : slack + _checks[_tours.GroupOf[a]].Cost, ref _random);
        if (b < 0)
        {
            return;
        }

        var (group, other) = (move.Group, move.Other);
        var checksAtStake = _checks.Length == 0 ? 0 : _checks[group].Cost + (group == other ? 0 : _checks[other].Cost);
        var evennessAtStake = group == other ? 0 : _evenness.CostOf(group) + _evenness.CostOf(other);
        if (!move.Draw(a, b, bits, slack + checksAtStake + evennessAtStake, ref _random))
        {
            return;
        }

        var runs = _tours.RunChange(move.First) + (group == other ? 0 : _tours.RunChange(move.Second));
        if (runs + move.LeastPairChange <= slack + checksAtStake + evennessAtStake)
        {
            Finish(runs, slack - runs, checksAtStake);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Finish(long runs, long slack, long checksAtStake)
    {
        var (move, group, other) = (_move, _move.Group, _move.Other);
        var gains = move.Gains();
        slack -= _evenness.Change(group, gains.First) + (group == other ? 0 : _evenness.Change(other, gains.Second));
        if (move.LeastPairChange > slack + checksAtStake || !move.IsFair(gains.First))
        {
            return;
        }

        var pairs = _tours.PairChange(move.First) + (group == other ? 0 : _tours.PairChange(move.Second));
        if (pairs > slack + checksAtStake || (_checks.Length > 0 && !PassesChecks(slack - pairs)))
        {
            return;
        }

        _tours.Cost += runs + pairs;
        _tours.Apply(group, move.First);
        _evenness.Add(group, gains.First);
        if (group != other)
        {
            _tours.Apply(other, move.Second);
            _evenness.Add(other, gains.Second);
        }

        KeepIfBest();
    }

    // Follows the move if it does.
    private bool PassesChecks(long slack)
    {
        var (first, second) = (_checks[_move.Group], _checks[_move.Other]);
        if (first == second
            ? first.Evaluate(_move.First, default, slack) > slack
            : (slack -= first.Evaluate(_move.First, _move.Given, slack + second.Cost)) + second.Cost < 0 || second.Evaluate(_move.Second, _move.Taken, slack) > slack)
        {
            return false;
        }

        first.Apply();
        second.Apply();
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void KeepIfBest()
    {
        var (penalty, keepsAll) = (_tours.Cost, !_isSloped && _evenness.IsMet && _tours.Cost < _costs.Compiled.LimitWeight);
        for (var group = 0; group < _checks.Length && keepsAll && penalty < _bestPenalty; group++)
        {
            (penalty, keepsAll) = (penalty + _checks[group].Penalty, _checks[group].Excess == 0);
        }

        if (keepsAll && penalty < _bestPenalty)
        {
            Save(_best, _bestSizes);
            (_bestPenalty, _bestIsNew) = (penalty, true);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Save(int[] variants, int[] sizes)
    {
        for (int group = 0, place = 0; group < sizes.Length; group++)
        {
            sizes[group] = _tours.Sizes[group];
            foreach (var duty in _tours.Members(group))
            {
                variants[place++] = _tours.Links.Variant[duty];
            }
        }
    }

    private Roster Decode(int[] variants, int[] sizes)
    {
        var (links, end) = (_costs.Compiled.Variants.Decode(variants), 0);
        return new([.. _costs.Problem.Groups.Select((group, i) => new Cycle(links[end..(end += sizes[i])], group.Name))]);
    }
}
