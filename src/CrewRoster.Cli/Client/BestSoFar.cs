using CrewRoster.Core.Text;
using CrewRoster.Messages.Mapping.Groups;
using CrewRoster.V1;

namespace CrewRoster.Cli.Client;

/// <summary>Makes a result from progress messages, as a cancelled gRPC call can no longer deliver one.</summary>
internal sealed class BestSoFar(SolveRequest request)
{
    private const int MostPoints = 200;

    private List<ConvergencePoint> _curve = [];
    private Progress _latest = new();
    private Roster? _roster;

    public bool Exists => _roster is not null;

    public void Add(Progress progress)
    {
        _roster = progress.BestRoster ?? _roster;
        if (_curve.Count == 0 || progress.BestPenalty != _latest.BestPenalty || progress.LowerBound != _latest.LowerBound)
        {
            _curve = _curve.Count < MostPoints - 1 ? _curve : [.. _curve.Where((_, i) => i % 2 == 0)];
            _curve.Add(PointOf(progress));
        }

        _latest = progress;
    }

    /// <summary>Scores on this machine, as the server may be the reason for stopping.</summary>
    public async Task<SolveResult> ScoreAsync(StopReason reason)
    {
        var result = new SolveResult
        {
            Method = request.Options.Method == Method.Unspecified ? Method.Auto : request.Options.Method,
            Seed = request.Options.Seed,
            StopReason = reason,
            SolveTime = _latest.Elapsed,
            Generations = _latest.Generation,
            Outcome = Outcome.NoneFound,
            OutcomeReason = "The search was stopped before it had a roster.",
        };
        if (_roster is null)
        {
            return result;
        }

        await using var local = Connection.Local(CancellationToken.None);
        var best = await EvaluateAsync(_roster);
        if (request.Options.RequireLegal && !best.Evaluation.Legal)
        {
            result.OutcomeReason = "The search was stopped before it had a legal roster.";
            return result;
        }

        (result.Outcome, result.OutcomeReason) = (Outcome.Solved, "");
        (result.Roster, result.Evaluation) = (best.Roster, best.Evaluation);
        result.Groups.AddRange(best.Groups);
        result.Convergence.AddRange([.. _curve, PointOf(_latest)]);
        if (_latest.HasLowerBound)
        {
            var penalty = best.Evaluation.Penalty;
            result.LowerBound = _latest.LowerBound;
            result.Gap = penalty > 0 ? (penalty - _latest.LowerBound) / penalty : 0;
            result.ProvenOptimal = penalty == _latest.LowerBound;
        }

        if (request.Improve)
        {
            var inUse = await EvaluateAsync(request.Start);
            result.Before = inUse.Evaluation;
            foreach (var (group, before) in result.Groups.Zip(inUse.Groups))
            {
                group.Before = before.Evaluation;
            }
        }

        if (request.Split is not null)
        {
            SpreadMapper.Mark(result.Evaluation, SpreadMapper.Read(request.Split, result.Before?.Spreads, new()), Language.Find(request.Language)!);
            result.ProvenOptimal &= !result.Evaluation.Spreads.Any(spread => spread.Exceeded);
        }

        return result;

        Task<EvaluateResponse> EvaluateAsync(Roster? roster) =>
            local.CallAsync(server => server.EvaluateAsync(request, roster));
    }

    private static ConvergencePoint PointOf(Progress progress)
    {
        var point = new ConvergencePoint { Elapsed = progress.Elapsed, BestPenalty = progress.BestPenalty };
        if (progress.HasLowerBound)
        {
            point.LowerBound = progress.LowerBound;
        }

        return point;
    }
}
