using CrewRoster.Core.Rules;

namespace CrewRoster.Solvers.Exact.Model;

/// <summary>What a violation costs: a weight, or else one from the allowance with this index.</summary>
internal readonly record struct Tariff(long Weight, int Allowance = Tariff.None)
{
    public const int None = -1;

    public long Cost(int times) => times > 0 && Weight == ProofModel.Forbidden ? Weight : times * Weight;
}

/// <summary>So many violations are free, and each one more costs a weight. It has no rule if it counts changed cells.</summary>
internal sealed record Allowance(Rule? Rule, long Free, long Weight);
