using CrewRoster.Core.Model;
using CrewRoster.Core.Solving;
using CrewRoster.Core.Text;

namespace CrewRoster.Messages.Mapping;

/// <summary>Checks how a request wants to be solved, and fills in the defaults.</summary>
internal static class OptionsMapper
{
    private const int MostSeconds = 3600;
    private const int LargestPopulation = 10_000;

    public static SolverOptions Read(V1.SolveOptions options, Faults faults)
    {
        long? Generations(string field, bool given, long value) =>
            given ? faults.InRange<long>($"options.{field}", value, 1, long.MaxValue) : null;

        var defaults = new SolverOptions();
        return new()
        {
            Method = MethodOf(options.Method, faults),
            TimeLimit = options.TimeLimit is { } limit ? TimeLimit(limit, faults) : defaults.TimeLimit,

            // Short enough to type back in.
            Seed = options.HasSeed ? options.Seed : (ulong)Random.Shared.Next(1, int.MaxValue),
            Threads = options.HasThreads
                ? faults.InRange<int>("options.threads", options.Threads, 1, int.MaxValue)
                : defaults.Threads,
            MaxGenerations = Generations("max_generations", options.HasMaxGenerations, options.MaxGenerations),
            StallGenerations = Generations("stall_generations", options.HasStallGenerations, options.StallGenerations),
            TargetPenalty = options.HasTargetPenalty ? Target(options.TargetPenalty, faults) : null,
            PaperGa = PaperGa(options.PaperGa ?? new(), defaults.PaperGa, faults),
        };
    }

    public static IEnumerable<Message> Notes(SolverOptions options) =>
        options.Method == Method.PaperIp && (options.MaxGenerations ?? options.StallGenerations) is not null ? [new("GENERATIONS_IGNORED")] : [];

    private static Method MethodOf(V1.Method method, Faults faults) =>
        faults.Known("options.method", method, "METHOD_AUTO, METHOD_GENETIC, METHOD_EXACT, METHOD_PAPER_GA or METHOD_PAPER_IP") is var known
        && known != V1.Method.Unspecified ? Enum.Parse<Method>(known.ToString()) : Method.Auto;

    // Not ToTimeSpan, which throws on a malformed duration.
    private static TimeSpan TimeLimit(Google.Protobuf.WellKnownTypes.Duration limit, Faults faults)
    {
        var seconds = limit.Seconds + (limit.Nanos / 1e9);
        if (seconds is > 0 and <= MostSeconds)
        {
            return TimeSpan.FromSeconds(seconds);
        }

        faults.Add("options.time_limit", $"{seconds} s is out of range; give more than 0 s and at most {MostSeconds} s (1 h).");
        return TimeSpan.Zero;
    }

    private static long Target(double penalty, Faults faults) =>
        (long)((decimal)faults.InRange<double>("options.target_penalty", penalty, 0, InputLimits.Penalty / 100) * 100);

    private static PaperGaOptions PaperGa(V1.PaperGaOptions given, PaperGaOptions defaults, Faults faults) => new(
        faults.InRange<int>("options.paper_ga.population",
            given.HasPopulation ? given.Population : defaults.Population, 2, LargestPopulation),
        faults.InRange<double>("options.paper_ga.crossover_rate",
            given.HasCrossoverRate ? given.CrossoverRate : defaults.CrossoverRate, 0, 1),
        faults.InRange<double>("options.paper_ga.mutation_rate",
            given.HasMutationRate ? given.MutationRate : defaults.MutationRate, 0, 1));
}
