using System.Runtime.CompilerServices;
using CrewRoster.Solvers.Genetic.Costs;

namespace CrewRoster.Solvers.Genetic.Counting;

/// <summary>
/// What one tour pays for a charge. A price below the true weight floats: it rises while the rule is broken and sinks
/// while it is kept, so that the search moves along the edge of what is allowed, and may cross it.
/// </summary>
internal sealed class Toll(long allowed, long weight, long price, (double Rise, double Sink) pace, long mostExcess = long.MaxValue)
{
    // A broken rule can take many moves to mend. A price that rose faster would tear up the roster meanwhile.
    private static readonly (double Rise, double Sink) Slowly = (1.02, 1.005);

    private readonly bool _floats = price < weight;
    private long _price = price;

    public Toll(Charge charge)
        : this(charge.Allowed, charge.Weight, charge.Price, Slowly, charge.MostExcess)
    {
    }

    public long Price => _price;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Cost(long violations) => _price * Excess(violations);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long TrueCost(long violations) => weight * Excess(violations);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Follow(long violations)
    {
        if (_floats)
        {
            _price = Math.Clamp((long)(violations > allowed ? _price * pace.Rise : _price / pace.Sink), 0, weight - 1) + 1;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Excess(long violations) => Math.Min(Math.Max(violations - allowed, 0), mostExcess);
}
