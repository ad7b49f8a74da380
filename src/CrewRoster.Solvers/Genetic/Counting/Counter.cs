using CrewRoster.Solvers.Genetic.Tours;

namespace CrewRoster.Solvers.Genetic.Counting;

/// <summary>Keeps what some rules charge for one cycle, where that is no plain sum over its successions.</summary>
internal abstract class Counter
{
    /// <summary>At the present prices.</summary>
    public long Cost { get; protected set; }

    public long TrueCost { get; protected set; }

    /// <summary>Counts the whole cycle afresh.</summary>
    public abstract void Load();

    /// <summary>Lets each <see cref="Toll"/> follow the cycle as it is now.</summary>
    public abstract void Reprice();

    /// <summary>A duty at or near a violation that is charged for, the first from this one on. There must be some cost.</summary>
    public abstract int FindViolation(int from);

    /// <summary>The most that cutting after a duty could save.</summary>
    public abstract long CostAfter(int duty);

    /// <summary>The change in cost, or any figure above <paramref name="most"/> once it is sure to be higher.</summary>
    public abstract long Evaluate(in Move move, long most);

    /// <summary>Follows the move that was last evaluated in full, which the cycle has already made.</summary>
    public abstract void Apply(in Move move);
}
