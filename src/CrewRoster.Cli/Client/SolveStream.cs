using CrewRoster.Cli.Display;
using CrewRoster.V1;
using Grpc.Core;

namespace CrewRoster.Cli.Client;

/// <summary>Follows one solve, and gives the best so far if the user or the server cuts it short.</summary>
internal sealed class SolveStream(SolveRequest request, ProgressView view)
{
    private readonly BestSoFar _best = new(request);
    private SolveResult? _result;

    /// <summary>Set when the server went away. The result is then the best that it had sent.</summary>
    public CommandException? Outage { get; private set; }

    public async Task<SolveResult> RunAsync(Connection server, CancellationToken interrupt)
    {
        interrupt.ThrowIfCancellationRequested();
        try
        {
            await server.ReadAsync(hangUp => server.Rosters.Solve(request, cancellationToken: hangUp), Note, interrupt);
        }
        catch (RpcException e) when (interrupt.IsCancellationRequested && RpcFailure.IsOutage(e))
        {
            _result ??= await _best.ScoreAsync(StopReason.Cancelled);
        }
        catch (RpcException e) when (RpcFailure.IsOutage(e) && (_result is not null || _best.Exists))
        {
            Outage = server.Explain(e);
            _result ??= await _best.ScoreAsync(StopReason.Shutdown);
        }

        if (_result is { StopReason: StopReason.Shutdown } && Outage is null && interrupt.IsCancellationRequested)
        {
            _result.StopReason = StopReason.Cancelled;
        }

        return _result ?? throw new CommandException(ExitCode.Unavailable, "The server ended the solve without a result. Try again.");
    }

    private void Note(SolveResponse message)
    {
        _result ??= message.Result;
        if (message.Queued is { } queued)
        {
            view.Wait(new("progress.queued", ("place", queued.Position)));
        }
        else if (message.Progress is { } progress)
        {
            _best.Add(progress);
            view.Add(progress);
        }
    }
}
