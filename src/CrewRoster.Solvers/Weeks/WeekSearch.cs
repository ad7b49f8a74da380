using CrewRoster.Core.Model;
using CrewRoster.Core.Text;
using CrewRoster.Solvers.Genetic.Support;
using CrewRoster.Solvers.Weeks.Costs;
using CrewRoster.Solvers.Weeks.Grids;

namespace CrewRoster.Solvers.Weeks;

/// <summary>Searches a grid of a given number of weeks: flows for a legal start, a bound, and annealing in turns with the proof.</summary>
internal sealed class WeekSearch
{
    private const double ShareForLegality = 0.5;
    private const int GenerationsBeforeBound = 4;

    // Scoring a large grid in full for each report would take the search's time.
    private const int SearchPerScoring = 20;

    private readonly Problem _problem;
    private readonly SolverOptions _options;
    private readonly StopRules _stop;
    private readonly Action<SolverProgress>? _progress;
    private readonly CellKinds _kinds;
    private readonly Frame _frame;
    private readonly BestGrid _best;
    private WeekBound _bound = new(0);
    private TimeSpan _nextScoring;
    private long _generations;
    private long _lastImproved;
    private long _moves;

    public WeekSearch(Problem problem, SolverOptions options, StopRules stop, Action<SolverProgress>? progress)
    {
        (_problem, _options, _stop, _progress) = (problem, options, stop, progress);
        _kinds = CellKinds.Of(problem.Links, [.. problem.Rules, .. problem.Limits]);
        _frame = new(problem, _kinds);
        _best = new(problem, _kinds, _frame);
    }

    private bool Proves => _options.Method != Method.Genetic;

    private StopReason? Stop => _bound.Now >= _best.Penalty ? StopReason.Proven : _stop.After(_generations, _lastImproved, _best.Penalty);

    public SolverResult Run()
    {
        if (LegalGrid.Counted(_problem) is { } obstacle)
        {
            return new(null, 0, StopReason.Proven) { ImpossibleBecause = obstacle };
        }

        var (first, noneLegal) = (new Cycle(_problem.Start ?? _problem.Links), default(Message));
        if (!_best.Offer(first) || !_problem.IsLegal(first))
        {
            // Where legality is all that is asked of repeated duties, annealing could add nothing to flows.
            var share = _problem.Rules.All(rule => rule.Hard) && _kinds.AreRepeated ? 1 : ShareForLegality;
            (var grid, noneLegal) = LegalGrid.For(_problem.DemandingLegality(), _kinds, _options.Seed, _stop.Within(share));
            if (noneLegal is not null && _problem.Rules.All(rule => !rule.Hard || _problem.Limits.Contains(rule)))
            {
                return new(null, 0, StopReason.Proven) { ImpossibleBecause = noneLegal };
            }

            first = _problem.Likeness is null && grid is not null && (_best.Offer(grid) || _best.Settled is null) ? grid : first;
        }

        Report(_best.Penalty);
        var reason = Stop ?? Anneal(first);
        _best.Settle();
        return _best.Settled is var (best, penalty)
            ? new(best, penalty, reason)
            {
                LowerBound = Proves ? Math.Min(_bound.Now, penalty) : null,
                NoneLegalBecause = noneLegal,
                Generations = _generations,
                MovesScored = _moves,
            }
            : new(null, 0, reason) { ImpossibleBecause = _bound.Now == long.MaxValue ? LegalGrid.Exhausted(_problem) : null, Generations = _generations };
    }

    private StopReason Anneal(Cycle first)
    {
        var columns = Column.Of(_problem);
        var costs = new WeekCosts(_kinds, columns);
        WeekBound Bound() => WeekBound.For(_problem, costs, _frame, _options.Seed, _stop);

        // A grid that is to be built starts from the relaxation. Otherwise a little search comes first, and may be enough.
        var builds = _problem is { Likeness: null, Rules.Count: > 0 } && Proves;
        _bound = builds ? Bound() : _bound;
        first = _bound.Rounded is { } rounded && (_best.Offer(rounded) || _problem.Start is null) ? rounded : first;

        var (seeds, cells, done) = (new Rng(_options.Seed), _kinds.CellsOf(first), 0.0);
        GridAnnealer[] workers = [.. Enumerable.Range(0, _options.Threads).Select(worker => new GridAnnealer(worker == 0 ? costs : new(_kinds, columns), _frame, cells, seeds.Next()))];
        using var team = new WorkerTeam(workers.Length, worker => workers[worker].Run(Rounds.MovesInAGeneration, done));
        for (var rounds = new Rounds(cells.Length, _stop, repeatable: (_options.MaxGenerations ?? _options.StallGenerations) is not null); ; rounds.Advance())
        {
            if (Stop is { } reason)
            {
                return reason;
            }

            _bound = _generations == GenerationsBeforeBound && !builds && Proves ? Bound() : _bound;
            done = rounds.Done;
            team.Run();
            (_generations, _moves) = (_generations + 1, workers.Sum(worker => worker.MovesScored));
            var leader = workers.MinBy(worker => worker.BestPenalty)!;
            var improved = _best.Offer(leader.Best, leader.BestPenalty);
            improved |= _bound.Proof?.Run(_bound.StepsInAGeneration, _best.Penalty) is var (proven, penalty) && _best.Offer(proven, penalty);
            _lastImproved = improved ? _generations : _lastImproved;
            Report(workers.Average(worker => worker.Penalty));
        }
    }

    private void Report(double meanPenalty)
    {
        if (_progress is not null && _stop.Elapsed is var began && began >= _nextScoring)
        {
            _best.Settle();
            _nextScoring = began + (SearchPerScoring * (_stop.Elapsed - began));
        }

        if (_best.Settled is var (grid, penalty))
        {
            _progress?.Invoke(new(_generations, grid, penalty, meanPenalty, 0, _stop.Elapsed) { LowerBound = Proves ? Math.Min(_bound.Now, penalty) : null });
        }
    }
}
