using System.Runtime.ExceptionServices;
using CrewRoster.Core.Model;
using CrewRoster.Core.Text;
using CrewRoster.Solvers.Genetic;

namespace CrewRoster.Solvers.Exact;

/// <summary>Runs the genetic search and the prover together until they meet: the methods auto and exact.</summary>
internal sealed class ProvingSearch : IScoreboard, IDisposable
{
    private readonly Problem _problem;
    private readonly SolverOptions _options;
    private readonly Action<SolverProgress>? _progress;
    private readonly StopRules _stops;
    private readonly Turns _turns;
    private readonly CancellationTokenSource _over;
    private readonly GeneticSearch _search;
    private SolverProgress? _lastReport;
    private bool _searching = true;
    private bool _hasBound;
    private Message? _impossibleBecause;

    private ProvingSearch(Problem problem, SolverOptions options, Action<SolverProgress>? progress, CancellationToken cancellation)
    {
        (_problem, _options, _progress) = (problem, options, progress);
        _stops = new(options, cancellation);
        _turns = new(problem, options);
        _over = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var threads = options.Threads - (_turns.SideBySide ? 1 : 0);
        _search = new(problem, options with { Threads = threads }, progress is null ? null : Report, _over.Token) { LowerBound = 0 };
    }

    public long? BestPenalty => _search.Best?.Penalty;

    public IReadOnlyList<Link>? BestRoster => _search.Best?.Roster;

    public static SolverResult Solve(
        Problem problem, SolverOptions options, Action<SolverProgress>? progress, CancellationToken cancellation)
    {
        using var run = new ProvingSearch(problem, options, progress, cancellation);
        if (run._turns.SideBySide)
        {
            run.RunSideBySide();
        }
        else
        {
            run.RunInTurns();
        }

        var result = run._search.Result with { ImpossibleBecause = run._impossibleBecause };
        return result.ImpossibleBecause is not null ? result with { StopReason = StopReason.Proven, LowerBound = null }
            : result with { StopReason = result.ProvenOptimal ? StopReason.Proven : run._stops.Interruption ?? result.StopReason };
    }

    public void Offer(IReadOnlyList<Link> roster) => _search.Offer(roster);

    public void Raise(long lowerBound)
    {
        _search.LowerBound = lowerBound;

        // While the search runs, its generations carry the bound.
        if (!_turns.SideBySide && !_searching && _lastReport is { } last && _search.Best is var (roster, penalty))
        {
            Report(last with { Best = roster, BestPenalty = penalty, LowerBound = lowerBound, Elapsed = _stops.Elapsed });
        }
    }

    public void Dispose()
    {
        _search.Dispose();
        _over.Dispose();
    }

    private void Report(SolverProgress progress) => _progress?.Invoke(_lastReport = progress);

    private void RunInTurns()
    {
        Step();
        Prove(proofWork =>
        {
            _turns.Record(proofWork, _search.LowerBound ?? 0, BestPenalty);
            while (_searching && _turns.SearchIsOwed(_hasBound))
            {
                Step();
            }

            return !_searching && SearchEndsProof();
        });
        while (_searching && _impossibleBecause is null)
        {
            Step();
        }
    }

    private void Step()
    {
        _searching = _search.Step();
        _turns.Record(_search.Result);
    }

    // A limit on generations ends auto, once it has a bound to report. For exact it limits only the search.
    private bool SearchEndsProof() => _search.Result.StopReason switch
    {
        StopReason.Stalled when _options.StallGenerations is null => false,
        StopReason.Stalled or StopReason.GenerationLimit => _hasBound && _options.Method == Method.Auto,
        StopReason.TargetReached => _hasBound,
        _ => true,
    };

    private void RunSideBySide()
    {
        ExceptionDispatchInfo? failure = null;
        var prover = new Thread(() =>
        {
            try
            {
                Prove(_ => _over.IsCancellationRequested);
            }
            catch (Exception exception)
            {
                // Unhandled on this thread, it would end the whole process.
                failure = ExceptionDispatchInfo.Capture(exception);
            }

            if (failure is not null || _impossibleBecause is not null || BestPenalty <= _search.LowerBound)
            {
                _over.Cancel();
            }
        })
        { IsBackground = true, Name = "Prover" };
        prover.Start();
        try
        {
            while (_search.Step())
            {
            }
        }
        finally
        {
            _over.Cancel();
            prover.Join();
        }

        failure?.Throw();
    }

    private void Prove(Func<long, bool> pauseAndAskIfOver)
    {
        var pace = new Pace(work =>
        {
            if (pauseAndAskIfOver(work) || _stops.Interruption is not null)
            {
                throw new ProofEndedException();
            }
        });
        try
        {
            _impossibleBecause = _stops.Interruption is null ? Prover.Run(_problem, this, pace, () => _hasBound = true) : null;
        }
        catch (ProofEndedException)
        {
            // Every bound so far is already on the board.
        }
    }

    private sealed class ProofEndedException : OperationCanceledException;
}
