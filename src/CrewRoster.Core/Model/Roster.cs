namespace CrewRoster.Core.Model;

/// <summary>All of a depot's duties in order: one cycle for each group of crews.</summary>
internal sealed record Roster(IReadOnlyList<Cycle> Cycles)
{
    public int Crews => Cycles.Sum(cycle => cycle.Crews);
}
