using System.CommandLine;
using CrewRoster.Reports;
using CrewRoster.V1;
using Google.Protobuf.WellKnownTypes;
using Method = CrewRoster.V1.Method;
using Option = System.CommandLine.Option;

namespace CrewRoster.Cli.Flags;

/// <summary>How to search, and for how long.</summary>
internal sealed class SearchFlags : FlagGroup
{
    private static readonly Method[] Methods = [Method.Auto, Method.Genetic, Method.Exact, Method.PaperGa, Method.PaperIp];

    private readonly Option<string> _method;
    private readonly Option<string> _time;
    private readonly Option<string> _seed;
    private readonly Option<string> _threads;
    private readonly Option<string> _generations;
    private readonly Option<string> _stall;
    private readonly Option<string> _target;
    private readonly Option<bool> _requireLegal;
    private readonly Option<string> _population;
    private readonly Option<string> _crossoverRate;
    private readonly Option<string> _mutationRate;

    public SearchFlags()
        : base("Search")
    {
        _method = Once("--method", "NAME", "auto (the default), genetic, exact, paper-ga or paper-ip.");
        _time = Once("--time", "DURATION", "The time limit, such as 500ms, 5s, 2m or 1h. Default 10s.");
        _seed = Once("--seed", "N", "Default: a random one, which the result reports.");
        _threads = Once("--threads", "N", "Default 1.");
        _generations = Once("--generations", "N", "Stop after N generations. With --seed, the run can be repeated.");
        _stall = Once("--stall", "N", "Stop after N generations without a better roster.");
        _target = Once("--target", "PENALTY", "Stop at this penalty or below.");
        _requireLegal = Switch("--require-legal", "Give a roster that breaks no hard rule, or say why there is none.");
        _population = Once("--population", "N", "For paper-ga. Default 100.");
        _crossoverRate = Once("--crossover-rate", "RATE", "For paper-ga. Default 0.25.");
        _mutationRate = Once("--mutation-rate", "RATE", "For paper-ga. Default 0.03.");
    }

    public void Apply(Invocation run, SolveRequest request)
    {
        var options = request.Options ??= new SolveOptions();
        ApplyMethod(run, options);
        ApplyTime(run, options);
        run.IfNumber<ulong>(_seed, seed => options.Seed = seed);
        run.IfNumber<int>(_threads, threads => options.Threads = threads);
        run.IfNumber<long>(_generations, generations => options.MaxGenerations = generations);
        run.IfNumber<long>(_stall, generations => options.StallGenerations = generations);
        run.IfNumber<double>(_target, penalty => options.TargetPenalty = penalty);
        options.RequireLegal |= run.Value(_requireLegal);

        run.IfNumber<int>(_population, size => PaperGa(_population).Population = size);
        run.IfNumber<double>(_crossoverRate, rate => PaperGa(_crossoverRate).CrossoverRate = rate);
        run.IfNumber<double>(_mutationRate, rate => PaperGa(_mutationRate).MutationRate = rate);

        PaperGaOptions PaperGa(Option flag)
        {
            if (options.Method != Method.PaperGa)
            {
                run.Refuse($"{flag.Name} is a parameter of the paper's genetic algorithm. Add --method paper-ga, or leave it out.");
            }

            return options.PaperGa ??= new PaperGaOptions();
        }
    }

    private void ApplyMethod(Invocation run, SolveOptions options)
    {
        if (run.Value(_method) is not { } name)
        {
            return;
        }

        options.Method = Array.Find(Methods, method => Shown.Name(method).Equals(name, StringComparison.OrdinalIgnoreCase));
        if (options.Method == Method.Unspecified)
        {
            run.Refuse(_method, name, $"Choose one of {string.Join(", ", Methods.Select(Shown.Name))}.");
        }
    }

    private void ApplyTime(Invocation run, SolveOptions options)
    {
        if (run.Value(_time) is not { } text)
        {
            return;
        }

        if (DurationText.Parse(text) is { } limit)
        {
            options.TimeLimit = Duration.FromTimeSpan(limit);
        }
        else
        {
            run.Refuse(_time, text, "Give a duration such as 500ms, 5s, 2m or 1m30s, up to 1h.");
        }
    }
}
