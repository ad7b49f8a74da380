using System.Diagnostics;
using CrewRoster.Core.Model;
using CrewRoster.Core.Text;
using CrewRoster.Solvers.Genetic.Support;
using CrewRoster.Solvers.Weeks.Costs;
using CrewRoster.Solvers.Weeks.Grids;

namespace CrewRoster.Solvers.Weeks;

/// <summary>Searches a grid of a given number of weeks: flows for a legal start, a bound, and then annealing in turns with the proof.</summary>
internal sealed class WeekSearch(Problem problem, SolverOptions options, StopRules stop, Action<SolverProgress>? progress)
{
    private const int ProofStepsInAGeneration = 30_000;
    private const double ShareForFlows = 0.5;

    private readonly CellKinds _kinds = CellKinds.Of(problem.Links, [.. problem.Rules, .. problem.Limits]);
    private readonly bool _proves = options.Method != Method.Genetic;
    private (Cycle Grid, long Penalty)? _best;
    private Message? _noneLegal;
    private long _bound;
    private long _generations;
    private long _lastImproved;
    private long _moves;

    private StopReason? Stop => _bound >= (_best?.Penalty ?? long.MaxValue) ? StopReason.Proven : stop.After(_generations, _lastImproved, _best?.Penalty);

    public SolverResult Run()
    {
        if (LegalGrid.Counted(problem) is { } obstacle)
        {
            return new(null, 0, StopReason.Proven) { ImpossibleBecause = obstacle };
        }

        Cycle first = new(problem.Start ?? problem.Links);
        Offer(first);
        if (_best is null || !problem.IsLegal(first))
        {
            // Flows have all the time when legality is all that is asked, since annealing could prove nothing.
            var (strict, share) = (problem.DemandingLegality(), problem.Rules.All(rule => rule.Hard) && _kinds.AreRepeated ? 1 : ShareForFlows);
            var legal = LegalGrid.For(strict, _kinds, options.Seed, stop.Within(share));
            if (legal.NoneBecause is not null && problem.Rules.All(rule => !rule.Hard || problem.Limits.Contains(rule)))
            {
                return new(null, 0, StopReason.Proven) { ImpossibleBecause = legal.NoneBecause };
            }

            _noneLegal = legal.NoneBecause;
            first = problem.Likeness is null && legal.Grid is { } grid && (Offer(grid) || _best is null) ? grid : first;
        }

        Report(_best?.Penalty ?? 0);
        var reason = Stop ?? Anneal(first);
        return new(_best?.Grid, _best?.Penalty ?? 0, reason)
        {
            LowerBound = _proves && _best is not null ? Math.Min(_bound, _best.Value.Penalty) : null,
            ImpossibleBecause = _best is null && reason == StopReason.Proven ? LegalGrid.Exhausted(problem) : null,
            NoneLegalBecause = _best is { Grid: var best } && !problem.IsLegal(best) ? _noneLegal : null,
            Generations = _generations,
            MovesScored = _moves,
        };
    }

    private StopReason Anneal(Cycle first)
    {
        var (columns, frame) = (Column.Of(problem), new Frame(problem, _kinds));
        var costs = new WeekCosts(_kinds, columns);
        var bound = _proves ? WeekBound.For(problem, costs, frame, options.Seed, stop.Within(ShareForFlows)) : new(0);
        first = bound.Rounded is { } rounded && (Offer(rounded) || problem.Start is null) ? rounded : first;
        _bound = bound.Value;

        var seeds = new Rng(options.Seed);
        GridAnnealer[] workers = [.. Enumerable.Range(0, options.Threads)
            .Select(worker => new GridAnnealer(worker == 0 ? costs : new(_kinds, columns), frame, _kinds.CellsOf(first), seeds.Next()))];
        var (rounds, done) = (new Rounds(first.Days, stop, repeatable: options.MaxGenerations is not null || options.StallGenerations is not null), 0.0);
        using var team = new WorkerTeam(workers.Length, worker => workers[worker].Run(Rounds.MovesInAGeneration, done));
        var (best, bestPenalty, offeredAt) = ((int[]?)null, _best?.Penalty ?? long.MaxValue, TimeSpan.Zero);
        void Publish()
        {
            if (best is not null && bestPenalty < (_best?.Penalty ?? long.MaxValue))
            {
                var began = stop.Elapsed;
                Offer(_kinds.CycleOf(frame.Aligned(best, _kinds.Period), problem.Likeness?.InUse));
                Debug.Assert(_best?.Penalty == bestPenalty, "A grid's running score must equal the rules' own.");
                offeredAt = stop.Elapsed + (20 * (stop.Elapsed - began));
            }
        }

        StopReason? reason;
        while ((reason = _bound >= bestPenalty ? StopReason.Proven : stop.After(_generations, _lastImproved, bestPenalty)) is null)
        {
            done = rounds.Done;
            team.Run();
            (_generations, _moves) = (_generations + 1, workers.Sum(worker => worker.MovesScored));
            if (workers.MinBy(worker => worker.BestPenalty) is { Best: { } cells } leader && leader.BestPenalty < bestPenalty)
            {
                (best, bestPenalty, _lastImproved) = ([.. cells], leader.BestPenalty, _generations);
            }

            if (bound.Proof?.Run(ProofStepsInAGeneration, bestPenalty) is var (proven, penalty))
            {
                (best, bestPenalty, _lastImproved) = (proven, penalty, _generations);
            }

            _bound = Math.Max(_bound, bound.Proof?.LowerBound ?? 0);
            rounds.Advance();
            if (stop.Elapsed >= offeredAt)
            {
                Publish();
            }

            Report(workers.Average(worker => worker.Penalty));
        }

        Publish();
        return reason.Value;
    }

    private bool Offer(Cycle grid)
    {
        var penalty = problem.Excess(grid) == 0 ? problem.Penalty(grid) : long.MaxValue;
        var isBest = penalty < (_best?.Penalty ?? long.MaxValue);
        _best = isBest ? (grid, penalty) : _best;
        return isBest;
    }

    private void Report(double meanPenalty)
    {
        if (_best is var (grid, penalty))
        {
            progress?.Invoke(new(_generations, grid, penalty, meanPenalty, 0, stop.Elapsed) { LowerBound = _proves ? Math.Min(_bound, penalty) : null });
        }
    }
}
