namespace CrewRoster.Solvers.Exact.Model;

/// <summary>
/// The sums that the rules' weights can make, to which any bound can be rounded up. It keeps the least such sum
/// in each residue class of the smallest weight (the round-robin method for the money-changing problem).
/// </summary>
internal sealed class ReachablePenalties
{
    private const long MostWork = 2_000_000;

    private readonly long _unit;
    private readonly long[] _leastByResidue = [0];

    public ReachablePenalties(IEnumerable<long> ruleWeights)
    {
        long[] weights = [.. ruleWeights.Where(weight => weight > 0).Distinct().Order()];
        _unit = Math.Max(1, weights.Aggregate(0L, Gcd));
        if (weights.Length < 2 || weights[0] / _unit * weights.Length > MostWork)
        {
            return;
        }

        var modulus = weights[0] / _unit;
        _leastByResidue = [0, .. Enumerable.Repeat(long.MaxValue, (int)modulus - 1)];
        foreach (var weight in weights.Skip(1).Select(weight => weight / _unit))
        {
            var rings = Gcd(modulus, weight);
            for (long ring = 0; ring < rings; ring++)
            {
                // Twice round, so that one lap begins at the ring's least entry.
                for (long step = 0, residue = ring; step < 2 * modulus / rings; step++)
                {
                    var least = _leastByResidue[residue];
                    residue = (residue + weight) % modulus;
                    _leastByResidue[residue] = Math.Min(_leastByResidue[residue], ProofModel.Add(least, weight));
                }
            }
        }
    }

    /// <summary>The least reachable penalty that is not below a value.</summary>
    public long AtLeast(long value)
    {
        var units = (Math.Max(0, value) + _unit - 1) / _unit;
        while (!IsReachable(units))
        {
            units++;
        }

        return units * _unit;
    }

    /// <summary>The greatest reachable penalty below a positive value.</summary>
    public long Below(long value)
    {
        var units = (value - 1) / _unit;
        while (!IsReachable(units))
        {
            units--;
        }

        return units * _unit;
    }

    private static long Gcd(long a, long b) => b == 0 ? a : Gcd(b, a % b);

    private bool IsReachable(long units) => units >= _leastByResidue[units % _leastByResidue.Length];
}
