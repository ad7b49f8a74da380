using System.Runtime.CompilerServices;
using CrewRoster.Solvers.Genetic.Costs;
using CrewRoster.Solvers.Genetic.Support;
using CrewRoster.Solvers.Genetic.Tours;

namespace CrewRoster.Solvers.Genetic.LocalSearch;

/// <summary>The local search: a short annealing of one roster. One thread owns it, and it allocates nothing as it runs.</summary>
internal sealed class Annealer
{
    public const int StepsPerStage = 256;

    // One step in sixteen starts at a violation of a counted rule, if there is one.
    private const ulong FocusBits = 15 << 10;

    // Quantiles of the exponential distribution: a temperature times one of them is a Metropolis allowance.
    private static readonly float[] Exponential = [.. Enumerable.Range(0, 1024).Select(i => -MathF.Log((i + 0.5f) / 1024))];

    private readonly Tour _tour;
    private readonly (Neighbourhood Moves, int Steps)[] _stage;
    private readonly Func<bool> _interrupted;
    private readonly bool _reprices;
    private readonly int[] _lastChecked;
    private long _bestCost;

    public Annealer(CompiledCosts costs, Candidates candidates, Func<bool> interrupted)
    {
        _tour = new Tour(costs, candidates);
        _interrupted = interrupted;
        _lastChecked = new int[costs.DutyCount];
        _reprices = costs.HasWalls && costs.LimitPrice < costs.LimitWeight;
        var (restShifts, daySwaps, crossExchanges) = costs switch
        {
            { InUse.SamePattern: true } => (0, StepsPerStage, 0),
            { InUse: not null } => (16, 176, 48),
            { Variants.RestDaysMove: true } => (40, 0, 100),
            _ => (0, 0, 100),
        };
        _stage =
        [
            (new RestShift(costs, candidates, _tour), restShifts),
            (new DaySwap(costs, candidates, _tour), daySwaps),
            (new CrossExchange(costs, candidates, _tour), crossExchanges),
            (new OrExchange(costs, candidates, _tour), StepsPerStage - restShifts - daySwaps - crossExchanges),
        ];
    }

    public long MovesScored => _stage.Sum(kind => kind.Moves.MovesScored);

    /// <summary>
    /// Cools from one rung to another. Replaces the roster with the best one of the second half, and returns its cost.
    /// The first half does not count, or most children would be their mothers again.
    /// </summary>
    public long Improve(Span<int> roster, TemperatureLadder ladder, (double From, double To) rungs, int steps, ref Rng random)
    {
        Begin(roster);
        var stages = Math.Max(2, steps / StepsPerStage);
        for (var stage = 0; stage < stages && !_interrupted(); stage++)
        {
            _bestCost = stage == stages / 2 ? long.MaxValue : _bestCost;
            Walk(ladder.At(double.Lerp(rungs.From, rungs.To, stage / (stages - 1.0))), roster, ref random);
        }

        return KeepIfBest(roster);
    }

    /// <summary>Anneals the count of broken limits alone, until there is none. It crosses walls that no real temperature would.</summary>
    public void Repair(Span<int> roster, long limitWeight, int steps, ref Rng random)
    {
        Begin(roster);
        var stages = Math.Max(2, steps / StepsPerStage);
        for (var stage = 0; stage < stages && KeepIfBest(roster) >= limitWeight && !_interrupted(); stage++)
        {
            Walk(limitWeight / float.Lerp(4, 12, stage / (stages - 1f)), roster, ref random);
        }

        KeepIfBest(roster);
    }

    public void Begin(ReadOnlySpan<int> roster)
    {
        _tour.Load(roster);
        _bestCost = long.MaxValue;
    }

    /// <summary>Takes <see cref="StepsPerStage"/> steps at one temperature, and returns how many raised the cost.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Walk(float temperature, Span<int> best, ref Rng random)
    {
        var climbs = _tour.Counters.TrySuspend() ? WalkOnTrust(temperature, best, ref random) : TakeSteps(temperature, best, ref random);
        if (_reprices)
        {
            _tour.Counters.Reprice();
        }

        return climbs;
    }

    /// <summary>Saves the tour if none since <see cref="Begin"/> was cheaper, and returns the least cost.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long KeepIfBest(Span<int> best)
    {
        if (_tour.Cost <= _bestCost)
        {
            _bestCost = _tour.Cost;
            _tour.Cycle.Save(best);
        }

        return _bestCost;
    }

    /// <summary>Far-reaching rules are seldom near their limits. So they are checked only after a whole stage, which is undone if it broke one.</summary>
    private int WalkOnTrust(float temperature, Span<int> best, ref Rng random)
    {
        KeepIfBest(best);
        _tour.Cycle.Save(_lastChecked);
        var climbs = TakeSteps(temperature, [], ref random);
        if (!_tour.Counters.Resume())
        {
            _tour.Load(_lastChecked);
        }

        return climbs;
    }

    /// <summary>Saves no tour if there is no room for one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int TakeSteps(float temperature, Span<int> best, ref Rng random)
    {
        var (exponential, count, climbs) = (new Flat<float>(Exponential), (uint)_tour.Cycle.Count, 0);
        var (counters, areSlow) = (_tour.Counters, _tour.Counters.AsksSlowRules);
        foreach (var (moves, steps) in _stage)
        {
            for (var step = 0; step < steps && !(areSlow && _interrupted()); step++)
            {
                var bits = random.Next();
                var allowance = double.ConvertToIntegerNative<long>(temperature * exponential[(int)bits & 1023]);
                var duty = counters.Cost > 0 && (bits & FocusBits) == 0 ? _tour.FocusOnViolation(ref random) : (int)(((bits >> 32) * count) >> 32);
                if (!moves.Find(duty, allowance, ref random))
                {
                    continue;
                }

                // At a low price, a move that breaks a limit may seem to be no climb.
                climbs += moves.Change > 0 ? 1 : 0;
                if ((moves.Change > 0 || _reprices) && !best.IsEmpty)
                {
                    KeepIfBest(best);
                }

                moves.Apply();
            }
        }

        return climbs;
    }
}
