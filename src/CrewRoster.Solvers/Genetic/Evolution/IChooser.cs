using CrewRoster.Solvers.Genetic.Support;

namespace CrewRoster.Solvers.Genetic.Evolution;

/// <summary>Learns which way of making a child to use.</summary>
internal interface IChooser<T>
{
    T Draw(ref Rng random);

    /// <summary>The gain is the share of its mother's cost that a child saved, and is negative if it costs more.</summary>
    void Learn(T choice, double gain);
}
