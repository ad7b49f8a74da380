using System.Runtime.CompilerServices;
using CrewRoster.Solvers.Genetic.Costs;
using CrewRoster.Solvers.Genetic.Support;
using CrewRoster.Solvers.Genetic.Tours;

namespace CrewRoster.Solvers.Genetic.LocalSearch;

/// <summary>The local search: a short annealing of one roster. One thread owns it, and it allocates nothing as it runs.</summary>
internal sealed class Annealer
{
    public const int StepsPerStage = 256;

    // Quantiles of the exponential distribution: a temperature times one of them is a Metropolis allowance.
    private static readonly float[] Exponential = [.. Enumerable.Range(0, 1024).Select(i => -MathF.Log((i + 0.5f) / 1024))];

    private readonly Tour _tour;
    private readonly Neighbourhood _moves;
    private readonly Func<bool> _interrupted;
    private readonly uint _restShare;
    private readonly uint _crossShare;
    private long _bestCost;

    public Annealer(CompiledCosts costs, Candidates candidates, Func<bool> interrupted)
    {
        _tour = new Tour(costs, candidates);
        _moves = new Neighbourhood(costs, candidates, _tour);
        _interrupted = interrupted;
        _restShare = costs.Variants.RestDaysMove && costs.DutyCount > 1 ? (uint)Tune.I("REST", 20) : 0;
        _crossShare = _restShare + (uint)Tune.I("CROSS", 100);
    }

    public long MovesScored => _moves.MovesScored;

    /// <summary>
    /// Cools from a point on the ladder (0 is its top, 1 its foot) to the foot. Replaces the roster with the best one
    /// passed through, and returns its cost.
    /// </summary>
    public long Improve(Span<int> roster, TemperatureLadder ladder, double from, int steps, ref Rng random)
    {
        Begin(roster);
        var stages = Math.Max(2, steps / StepsPerStage);
        for (var stage = 0; stage < stages && _bestCost > 0 && !_interrupted(); stage++)
        {
            Walk(ladder.At(from + ((1 - from) * stage / (stages - 1))), roster, ref random);
        }

        KeepIfBest(roster);
        return _bestCost;
    }

    public void Begin(ReadOnlySpan<int> roster)
    {
        _tour.Load(roster);
        _bestCost = long.MaxValue;
    }

    /// <summary>Tries <see cref="StepsPerStage"/> moves at one temperature, and returns how many raised the cost.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Walk(float temperature, Span<int> best, ref Rng random)
    {
        var (moves, exponential, count) = (_moves, new Flat<float>(Exponential), (uint)_tour.Cycle.Count);
        var climbs = 0;
        for (var step = 0; step < StepsPerStage; step++)
        {
            var bits = random.Next();
            var duty = (int)(((bits >> 32) * count) >> 32);
            var allowance = double.ConvertToIntegerNative<long>(temperature * exponential[(int)(bits >> 8) & 1023]);
            var kind = (uint)bits & 255;
            var found = kind >= _crossShare ? moves.FindOrExchange(duty, allowance, ref random)
                : kind >= _restShare ? moves.FindCrossExchange(duty, allowance, ref random)
                : moves.FindRestShift(duty, allowance, ref random);
            if (!found)
            {
                continue;
            }

            if (moves.Change > 0)
            {
                climbs++;
                KeepIfBest(best);
            }

            _tour.Apply(moves.Move, moves.Change);
        }

        return climbs;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void KeepIfBest(Span<int> best)
    {
        if (_tour.Cost <= _bestCost)
        {
            _bestCost = _tour.Cost;
            _tour.Cycle.Save(best);
        }
    }
}
