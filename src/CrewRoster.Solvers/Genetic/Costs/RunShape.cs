namespace CrewRoster.Solvers.Genetic.Costs;

/// <summary>
/// What a broken run costs, in weights: so much for being broken, and so much more for each spread (the standard
/// deviation of the duties' values) by which it misses its range, up to a limit.
/// </summary>
internal sealed record RunShape(double Flat, double PerSpread, double MostSpreads)
{
    /// <summary>The true cost.</summary>
    public static readonly RunShape Exact = new(1, 0, 0);

    /// <summary>A near miss is cheap and a wide one dear, which leads to a roster with no broken run where there is one.</summary>
    public static readonly RunShape Slope = new(0.2, 1, 4);

    /// <summary>
    /// A near miss is cheap and all wide ones cost alike. Where some runs must be broken, the most awkward duties
    /// gather in a few of them, and the others are led back into range.
    /// </summary>
    public static readonly RunShape Ramp = new(0.1, 2, 1);
}
