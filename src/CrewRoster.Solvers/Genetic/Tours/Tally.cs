using System.Runtime.CompilerServices;
using CrewRoster.Core.Model;
using CrewRoster.Solvers.Genetic.Costs;
using CrewRoster.Solvers.Genetic.Support;

namespace CrewRoster.Solvers.Genetic.Tours;

/// <summary>The violations of one charge in one cycle, as they are and as the last move evaluated would leave them.</summary>
internal sealed class Tally(Charge charge, int dutyCount, int slots)
{
    public readonly int Reach = charge.Rule.Reach;
    public readonly long Allowed = charge.Allowed;
    public readonly Flat<int> At = new(dutyCount);
    public readonly Flat<int> Answers = new(slots);
    public long Total;
    public long Proposed;

    private readonly long _mostExcess = charge.MostExcess;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Ask(ReadOnlySpan<Link> ahead) => Math.Min(charge.Rule.Times(ahead), charge.MostTimes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Cost(long total) => charge.Weight * Math.Min(Math.Max(total - Allowed, 0), _mostExcess);
}
