using CrewRoster.Solvers.Genetic.Support;

namespace CrewRoster.Solvers.Genetic.Evolution;

internal interface ICrossover
{
    /// <summary>Writes a roster that is mostly the mother's. The father may be the mother.</summary>
    void Cross(Individual mother, Individual father, Span<int> child, ref Rng random);
}
