namespace CrewRoster.Core.Solving;

/// <summary>A lower bound beside the re-scored penalty of a roster, in hundredths.</summary>
internal sealed record Bound(long Penalty, long Claimed)
{
    /// <summary>A bound above a real roster's penalty is wrong, and must not pass for a proof.</summary>
    public long Value => Claimed > Penalty ? 0 : Math.Max(0, Claimed);

    public double Gap => Penalty == 0 ? 0 : (double)(Penalty - Value) / Penalty;

    public bool IsProof => Value == Penalty;
}
