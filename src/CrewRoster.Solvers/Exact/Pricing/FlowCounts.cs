namespace CrewRoster.Solvers.Exact.Pricing;

/// <summary>How often a flow breaks each counter's rule, and how far it was from balance.</summary>
internal sealed record FlowCounts(double[] ByCounter, double Error)
{
    /// <summary>How far a count may be from a balanced flow's.</summary>
    public double DoubtAbout(int counter) => (0.005 + Error) * (3 + (ByCounter[counter] / 2));
}
