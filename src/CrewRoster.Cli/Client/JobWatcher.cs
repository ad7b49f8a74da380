using System.Diagnostics;
using CrewRoster.V1;
using Grpc.Core;

namespace CrewRoster.Cli.Client;

/// <summary>Follows a job to its end. When the connection breaks, it reconnects and resumes after the last change seen.</summary>
internal sealed class JobWatcher(Job job, Action<Job> onChange, Action onOutage)
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);
    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(1);

    private readonly Stopwatch _outage = new();
    private Job _latest = job;

    private bool HasEnded => _latest.State is JobState.Succeeded or JobState.Failed or JobState.Cancelled;

    /// <summary>Returns the job as it ended, or as it stood when the user stopped watching.</summary>
    public async Task<Job> RunAsync(Connection server, CancellationToken interrupt)
    {
        while (!HasEnded && !interrupt.IsCancellationRequested)
        {
            try
            {
                await ReadAsync(server, interrupt);
            }
            catch (RpcException) when (interrupt.IsCancellationRequested)
            {
                break;
            }
            catch (RpcException e) when (RpcFailure.IsOutage(e) && _outage.Elapsed < Patience)
            {
                if (!_outage.IsRunning)
                {
                    _outage.Start();
                    onOutage();
                }
            }

            await Task.Delay(HasEnded ? TimeSpan.Zero : Pause, interrupt).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        return _latest;
    }

    private async Task ReadAsync(Connection server, CancellationToken interrupt)
    {
        if (_outage.IsRunning)
        {
            // A watch of a job that has not changed stays silent, so only another call can show that the server is back.
            await server.Jobs.GetJobAsync(new GetJobRequest { Id = _latest.Id }, server.Brief);
            _outage.Reset();
            onChange(_latest);
        }

        var resume = new WatchJobRequest { Id = _latest.Id, AfterSequence = _latest.Sequence };
        using var call = server.Jobs.WatchJob(resume, cancellationToken: interrupt);
        await foreach (var change in call.ResponseStream.ReadAllAsync(CancellationToken.None))
        {
            _latest = change;
            onChange(change);
        }
    }
}
