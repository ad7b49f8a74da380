using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using CrewRoster.Core.Groups;
using CrewRoster.Core.Model;
using CrewRoster.Solvers.Genetic.Support;
using CrewRoster.Solvers.Weeks.Costs;
using CrewRoster.Solvers.Weeks.Grids;

namespace CrewRoster.Solvers.Groups.Splitting;

/// <summary>Anneals a split of week rosters by swapping a run of days between two weeks, of one group or of two.</summary>
internal sealed class WeekWalk : ISplitWalk
{
    private const int LongestRun = 10;
    private const int MovesPerCellAtOnePrice = 4;

    private const double ShareAimed = 0.3;

    // Two groups are worked on for a while, so that the charges for their duties stay in the cache.
    private const int MovesForTwoGroups = 512;

    // Grids in use are hard to get back to under their guards, so trading skips this hottest part of a round.
    private const double SkippedInTrading = 0.45;

    private readonly GroupGrids _grids;
    private readonly Evenness _evenness;
    private readonly PriceRange _range;
    private readonly int _period;
    private readonly bool _trades;
    private int[]? _best;
    private Rng _random;
    private long _bestPenalty = long.MaxValue;
    private int _movesAtThesePrices;

    public WeekWalk(RosterProblem problem, Roster start, ulong seed)
    {
        (_grids, _range, _random, _trades) = (new(problem, start), new(problem.Rules), new(seed), problem.Split!.Trades);
        (_evenness, _period) = (new(problem.Split, start, _range), start.Cycles[0][0].Duty.Slot!.Period);
    }

    public void Run(int moves, double done)
    {
        _range.CoolTo(_trades ? double.Lerp(SkippedInTrading, 1, done) : done);
        for (var (move, one, other) = (0, 0, 0); move < moves; move++)
        {
            if (--_movesAtThesePrices < 0)
            {
                _movesAtThesePrices = MovesPerCellAtOnePrice * _grids.Cells;
                _evenness.Adjust();
                _grids.Adjust();
                KeepIfBest();
            }

            if (move % MovesForTwoGroups == 0)
            {
                (one, other) = (_grids.GroupAt(_random.Below(_grids.Cells)), _grids.GroupAt(_random.Below(_grids.Cells)));
            }

            (one, other) = (other, one);
            TryMove(one, _random.Below(3) == 0 ? one : other, -_range.Temperature * Math.Log(1 - _random.Fraction()));
        }
    }

    public void Restart() => _evenness.Restart();

    public Roster Current() => _grids.Decode(_grids.Save());

    public Roster? TakeBest()
    {
        var best = _best is null ? null : _grids.Decode(_best);
        _best = null;
        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TryMove(int a, int b, double slack)
    {
        var (one, other, prices) = (_grids[a], _grids[b], _grids.PricesOf(a));
        var length = _random.Below(4) == 0 ? 1 : 1 + _random.Below(LongestRun);
        var isAimed = prices.Faults.Count > 0 && _random.Fraction() < ShareAimed;
        var first = isAimed ? (prices.Faults[_random.Below(prices.Faults.Count)] + (3 * one.Length) + 3 - _random.Below(6 + length)) % one.Length : _random.Below(one.Length);
        var second = (first % _period) + (_period * _random.Below(other.Length / _period));
        length = Math.Min(length, a == b ? Math.Min(Math.Abs(first - second), one.Length - Math.Abs(first - second)) : Math.Min(one.Length, other.Length));
        if (length == 0)
        {
            return;
        }

        var (before, seams) = (Cost(one, other), one.SeamCost(first, length) + other.SeamCost(second, length));
        var (weekendsOfOne, weekendsOfOther) = (_grids.WeekendsOff(a), _grids.WeekendsOff(b));
        if (_grids.Swap(a, first, b, second, length) is { } moved && (!_trades || moved[Evenness.DutiesLane] == 0) && _grids.HaveEnough(a, b, moved))
        {
            var (gain, otherGain) = (moved + _grids.WeekendsOff(a) - weekendsOfOne, _grids.WeekendsOff(b) - weekendsOfOther - moved);
            slack -= _evenness.Change(a, gain) + (a == b ? 0 : _evenness.Change(b, otherGain));

            // An aimed move may save on rules that the seams do not show.
            if (one.SeamCost(first, length) + other.SeamCost(second, length) <= seams + slack + (isAimed ? prices.WorthOfAFault : 0))
            {
                one.Rescore(first, length);
                other.Rescore(second, length);
                if (Cost(one, other) <= before + slack)
                {
                    Keep(a, gain);
                    Keep(b, a == b ? Vector256<float>.Zero : otherGain);
                    KeepIfBest();
                    return;
                }
            }
        }

        one.Ledger.Undo();
        other.Ledger.Undo();
    }

    private static double Cost(Grid one, Grid other) => one.Ledger.Cost + (one == other ? 0 : other.Ledger.Cost);

    private void Keep(int group, Vector256<float> gain)
    {
        _grids.Keep(group, (int)gain[Evenness.DutiesLane]);
        _evenness.Add(group, gain);
    }

    private void KeepIfBest()
    {
        if (_evenness.IsMet && _grids.Excess == 0 && _grids.Penalty < _bestPenalty)
        {
            (_best, _bestPenalty) = (_grids.Save(), _grids.Penalty);
        }
    }
}
