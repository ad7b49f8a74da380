using CrewRoster.Core.Model;

namespace CrewRoster.Solvers.Groups.Splitting;

/// <summary>An annealing of all the groups at once, by moves within and between them. One thread owns it.</summary>
internal interface ISplitWalk
{
    /// <summary>Tries so many moves, at the temperature that a round has when this share of it is done.</summary>
    void Run(int moves, double done);

    /// <summary>Forgets the prices that the last round came to.</summary>
    void Restart();

    /// <summary>Where it stands, whatever that breaks.</summary>
    Roster Current();

    /// <summary>The best roster that broke nothing, if it is new since the last call.</summary>
    Roster? TakeBest();
}
