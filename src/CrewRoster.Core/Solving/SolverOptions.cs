namespace CrewRoster.Core.Solving;

internal enum Method
{
    Auto,
    Genetic,
    Exact,
    PaperGa,
    PaperIp,
}

/// <summary>How to search. The first stop to be reached ends the search. Penalties are in hundredths.</summary>
internal sealed record SolverOptions
{
    public Method Method { get; init; }

    public TimeSpan TimeLimit { get; init; } = TimeSpan.FromSeconds(10);

    public ulong Seed { get; init; }

    /// <summary>The most threads that work at once, the caller's included.</summary>
    public int Threads { get; init; } = 1;

    public long? MaxGenerations { get; init; }

    public long? StallGenerations { get; init; }

    public long? TargetPenalty { get; init; }

    public PaperGaOptions PaperGa { get; init; } = new();
}

internal sealed record PaperGaOptions(int Population = 100, double CrossoverRate = 0.25, double MutationRate = 0.03);
