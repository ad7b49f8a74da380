using System.Diagnostics;
using CrewRoster.Core.Model;
using CrewRoster.Solvers.Genetic.Cells;
using CrewRoster.Solvers.Genetic.Costs;
using CrewRoster.Solvers.Genetic.Evolution;

namespace CrewRoster.Solvers.Genetic;

/// <summary>The genetic search, a generation at a time, so that a bound can run beside it or between its steps.</summary>
internal sealed class GeneticSearch : IDisposable
{
    // So few duties have so few rosters that these generations try them all many times over.
    private const int FewDuties = 4;
    private const int StallForFewDuties = 100;

    private readonly Action<SolverProgress>? _progress;
    private readonly StopRules _stops;
    private readonly Incumbent _incumbent;
    private readonly CompiledCosts _costs;
    private readonly Generations? _generations;
    private IReadOnlyList<Link>? _offered;
    private long _lowerBound = -1;
    private long _generation;
    private long _lastImproved;
    private long _leastCost = long.MaxValue;
    private StopReason? _stopReason;

    public GeneticSearch(Problem problem, SolverOptions options, Action<SolverProgress>? progress, CancellationToken cancellation)
    {
        var stall = options.StallGenerations ?? (problem.Links.Count <= FewDuties ? StallForFewDuties : null);
        _stops = new StopRules(options with { StallGenerations = stall }, cancellation);
        _progress = progress;
        _incumbent = new Incumbent(problem);
        using var compiling = SolverActivities.Source.StartActivity("compile");
        _costs = new CompiledCosts(problem);
        var starts = Starts(problem);
        if (starts is [] && _costs.InUse is { SamePattern: true })
        {
            // No roster has the pattern, so there is nothing to search.
            _stopReason = StopReason.Stalled;
        }
        else if (Candidates.Build(_costs, Interrupted) is { } candidates)
        {
            _generations = new Generations(_costs, candidates, starts, options, Interrupted);
        }

        if (Interrupted())
        {
            // No generation will run, so this is all that the caller gets.
            _incumbent.Offer(_costs.Variants.Decode(_generations?.Population.Members[0].Roster ?? NearestNeighbour.BuildHastily(_costs)));
        }
    }

    /// <summary>No roster costs less. It is streamed, and the search ends on meeting it. Safe on any thread.</summary>
    public long? LowerBound
    {
        get => Volatile.Read(ref _lowerBound) is >= 0 and var bound ? bound : null;
        set => Volatile.Write(ref _lowerBound, value ?? -1);
    }

    /// <summary>Safe on any thread.</summary>
    public (IReadOnlyList<Link> Roster, long Penalty)? Best => _incumbent.Best;

    public SolverResult Result
    {
        get
        {
            var best = Best;
            return new SolverResult(best?.Roster, best?.Penalty ?? 0, _stopReason ?? Stop() ?? StopReason.Cancelled)
            {
                LowerBound = LowerBound,
                Generations = _generation,
                MovesScored = _generations?.MovesScored ?? 0,
            };
        }
    }

    private bool IsProven => Best?.Penalty <= (LowerBound ?? 0);

    /// <summary>Gives the search a roster found elsewhere. Safe on any thread.</summary>
    public void Offer(IReadOnlyList<Link> roster)
    {
        if (_incumbent.Offer(roster))
        {
            Volatile.Write(ref _offered, roster);
        }
    }

    /// <summary>Breeds one generation. False once a stop is reached.</summary>
    public bool Step()
    {
        if (_stopReason is null && _generations is not null && Stop() is null)
        {
            if (Interlocked.Exchange(ref _offered, null) is { } offered && _costs.Variants.Encode(offered) is { } roster)
            {
                _generations.Adopt(roster);
            }

            _generations.Breed();
            _generation++;
            Record(_generations.Population.Members[0]);
            Report(_generations.Population);
        }

        _stopReason ??= Stop();
        return _stopReason is null;
    }

    public void Dispose() => _generations?.Dispose();

    /// <summary>Every move keeps a pattern that must stay, so the search starts only from rosters that have it.</summary>
    private int[][] Starts(Problem problem)
    {
        var keepsPattern = problem is not { Likeness: { } likeness, Start: { } start } || (likeness with { MostChangedCells = null }).Excess(start) == 0;
        int[]?[] starts =
        [
            problem.Start is null || !keepsPattern ? null : _costs.Variants.Encode(problem.Start),
            problem.Likeness is null ? null : PatternFit.Find(problem.Likeness.InUse, _costs.Variants),
        ];
        return [.. starts.OfType<int[]>()];
    }

    private bool Interrupted() => _stops.Interruption is not null;

    private StopReason? Stop() => IsProven ? StopReason.Proven : _stops.After(_generation, _lastImproved, Best?.Penalty);

    private void Record(Individual leader)
    {
        if (leader.Cost >= _leastCost)
        {
            return;
        }

        (_leastCost, _lastImproved) = (leader.Cost, _generation);
        if (_incumbent.Offer(_costs.Variants.Decode(leader.Roster)))
        {
            Debug.Assert(Best?.Penalty <= leader.Cost, "The moves' changes must add up to a full re-score.");
        }
    }

    private void Report(Population population)
    {
        if (_progress is not null && Best is var (roster, penalty))
        {
            var mean = population.Members.Average(member => Math.Max(penalty, member.Cost % _costs.LimitWeight));
            _progress(new SolverProgress(_generation, roster, penalty, mean, population.Diversity(), _stops.Elapsed) { LowerBound = LowerBound });
        }
    }
}
