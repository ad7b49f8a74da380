namespace CrewRoster.Solvers.Exact.Model;

/// <summary>What a violation costs, and which of the model's counters it adds to.</summary>
internal readonly record struct Tariff(long Weight, int Counter = Tariff.None)
{
    public const int None = -1;

    public long Cost(int times) => times > 0 && Weight == ProofModel.Forbidden ? Weight : times * Weight;
}
