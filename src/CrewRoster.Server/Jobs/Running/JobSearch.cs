using System.Diagnostics;
using CrewRoster.Core.Solving;
using CrewRoster.Server.Jobs.Storage;
using CrewRoster.Server.Solving;
using CrewRoster.V1;

namespace CrewRoster.Server.Jobs.Running;

/// <summary>Runs one attempt's search, saves its best roster as it goes, and stops it when the job's row says so.</summary>
internal sealed class JobSearch(SolvePool pool, SolveRunner runner, JobTransitions transitions)
{
    private static readonly TimeSpan CheckpointInterval = TimeSpan.FromMilliseconds(500);

    /// <summary>The result and the last progress, both counted over all attempts.</summary>
    public async Task<(SolveResult Result, Progress? Progress)> Run(JobRow attempt, PoolLease reserved, CancellationToken stopping)
    {
        var resumption = await DedicatedThread.RunAsync("job set-up", () => new Resumption(attempt));

        // They differ only when another replica took the job that these threads were leased for.
        using var lease = reserved.Threads == Math.Min(attempt.Threads, pool.Threads)
            ? reserved
            : await pool.ExchangeAsync(reserved, attempt.Threads, stopping);

        using var stop = CancellationTokenSource.CreateLinkedTokenSource(stopping);
        using var searchEnded = new CancellationTokenSource();
        var clock = Stopwatch.StartNew();
        RosterProgress? latest = null;
        var saving = SaveCheckpoints();
        try
        {
            var result = await runner.RunAsync(resumption.Remaining, lease, now => Volatile.Write(ref latest, now), stop.Token);
            var progress = Snapshot();
            return (await DedicatedThread.RunAsync("job result", () => resumption.Continue(result)), progress);
        }
        finally
        {
            await searchEnded.CancelAsync();
            await saving.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        Progress? Snapshot() =>
            Volatile.Read(ref latest) is { } now ? resumption.Continue(now with { Elapsed = clock.Elapsed }) : null;

        async Task SaveCheckpoints()
        {
            using var timer = new PeriodicTimer(CheckpointInterval);
            Roster? saved = null;
            while (await timer.WaitForNextTickAsync(searchEnded.Token))
            {
                var progress = Snapshot();
                var roster = progress?.BestRoster;
                progress?.BestRoster = Equals(roster, saved) ? null : roster;
                try
                {
                    if (await transitions.Checkpoint(attempt, progress, searchEnded.Token) != Standing.Current)
                    {
                        await stop.CancelAsync();
                    }

                    saved = roster;
                }
                catch (Exception error) when (JobDatabase.IsOutage(error))
                {
                    // The search goes on, and the next checkpoint makes up for this one.
                }
            }
        }
    }
}
