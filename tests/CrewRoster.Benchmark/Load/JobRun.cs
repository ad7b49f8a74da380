using System.Diagnostics;
using System.Text.RegularExpressions;
using CrewRoster.Benchmark.Support;
using CrewRoster.Server.Tests.Support;
using CrewRoster.V1;
using Dapper;
using Google.Protobuf.WellKnownTypes;
using Npgsql;

namespace CrewRoster.Benchmark.Load;

/// <summary>1,000 jobs on two server processes and PostgreSQL. In each batch, a replica is stopped or killed at work and replaced.</summary>
internal sealed partial class JobRun(string connectionString) : IAsyncDisposable
{
    private const int Batches = 20;
    private const int JobsPerBatch = 50;
    private const int Workers = 8;
    private const int Duties = 40;
    private const int LeastInterrupted = 100;

    private readonly NpgsqlDataSource database = NpgsqlDataSource.Create(connectionString);
    private readonly List<ServerProcess> started = [];

    public static async Task RunAsync()
    {
        if (Environment.GetEnvironmentVariable("PGPORT") is not { } port)
        {
            Console.WriteLine("Skipped: it needs PostgreSQL on loopback, named by PGPORT, PGUSER and PGPASSWORD, as pg_virtualenv sets them.");
            return;
        }

        var name = $"crewroster_benchmark_{Guid.NewGuid():N}";
        await using var admin = new NpgsqlConnection($"Host=127.0.0.1;Port={port};Database=postgres");
        await admin.ExecuteAsync($"CREATE DATABASE {name}");
        try
        {
            await using var run = new JobRun($"Host=127.0.0.1;Port={port};Database={name}");
            await run.MeasureAsync();
        }
        finally
        {
            await admin.ExecuteAsync($"DROP DATABASE {name} WITH (FORCE)");
        }
    }

    public async ValueTask DisposeAsync()
    {
        await Task.WhenAll(started.Select(replica => replica.DisposeAsync().AsTask()));
        await database.DisposeAsync();
    }

    [GeneratedRegex(@"Job \W?(\w{32})\W? has ended")]
    private static partial Regex Ending();

    private static async Task<string> SubmitAsync(ServerProcess replica, int number)
    {
        var request = Requests.Endless(Duties);

        // The first of a batch last long enough to fill both replicas, even one that has just started.
        request.Options.TimeLimit = TimeSpan.FromSeconds(number % JobsPerBatch < 2 * Workers ? 3 : 0.05).ToDuration();
        var submit = new SubmitJobRequest { RequestId = $"{number}", Request = request };
        return (await new JobService.JobServiceClient(replica.Channel).SubmitJobAsync(submit, deadline: Patience.Deadline)).Id;
    }

    private async Task MeasureAsync()
    {
        ServerProcess[] pair = [await StartAsync(), await StartAsync()];
        var clock = Stopwatch.StartNew();
        List<string> ids = [];
        var kills = 0;
        for (var batch = 0; batch < Batches; batch++)
        {
            var (victim, other) = (pair[batch % 2], pair[1 - (batch % 2)]);
            var submits = Task.WhenAll(Enumerable.Range(batch * JobsPerBatch, JobsPerBatch).Select(number => SubmitAsync(other, number)));
            var itsJobs = $"state = 'running' AND worker LIKE '%:{victim.Id}'";
            await Patience.UntilAsync(async () =>
            {
                await Task.Delay(100);
                return await CountAsync(itsJobs) >= Workers - 1 || (submits.IsCompleted && await CountAsync("state = 'queued'") == 0);
            });

            // A third death would rightly fail a job.
            victim.Signal(ServerProcess.Sigstop);
            var kill = batch % 4 < 2 && await CountAsync("ended_at IS NULL AND deaths >= 2") == 0;
            kills += kill ? 1 : 0;
            victim.Signal(kill ? ServerProcess.Sigkill : ServerProcess.Sigterm);
            if (!kill)
            {
                victim.Signal(ServerProcess.Sigcont);
            }

            await victim.WaitForExitAsync();
            ids.AddRange(await submits);
            pair[batch % 2] = await StartAsync();
        }

        await Patience.UntilAsync(async () => await CountAsync("ended_at IS NULL") == 0);
        await ReportAsync(ids, new(pair[0].Channel), kills, clock.Elapsed);
    }

    private async Task ReportAsync(List<string> ids, JobService.JobServiceClient client, int kills, TimeSpan time)
    {
        var jobs = ids.Select(id => client.GetJob(new() { Id = id }, deadline: Patience.Deadline)).ToList();
        var interrupted = jobs.Count(job => job.Attempts > 1);
        var lost = jobs.Count(job => job.State != JobState.Succeeded || job.Result.Roster.Entries.DistinctBy(entry => entry.DutyId).Count() != Duties);
        var endings = started.SelectMany(replica => Ending().Matches(replica.Output)).CountBy(match => match.Groups[1].Value);
        var doubled = endings.Count(job => job.Value > 1) + await CountAsync("TRUE") - ids.Count;

        Table.Head("jobs", "SIGKILLs", "SIGTERMs", "jobs interrupted", "lost", "doubled", "seconds");
        Table.Row($"{ids.Count}", $"{kills}", $"{Batches - kills}", $"{interrupted}", $"{lost}", $"{doubled}", Table.Seconds(time.TotalSeconds));
        if (lost > 0 || doubled != 0 || interrupted < LeastInterrupted)
        {
            throw new InvalidOperationException($"The run needs {LeastInterrupted} jobs interrupted, and none lost or doubled.");
        }
    }

    private async Task<ServerProcess> StartAsync()
    {
        started.Add(await ServerProcess.StartAsync(
            [$"--Jobs:Database={connectionString}", $"--Pool:Threads={Workers}", "--Jobs:MaxBacklogPerCaller=1000", "--Shutdown:Delay=00:00:00"]));
        return started[^1];
    }

    private async Task<int> CountAsync(string condition)
    {
        await using var connection = await database.OpenConnectionAsync();
        return await connection.ExecuteScalarAsync<int>($"SELECT COUNT(*) FROM crewroster_jobs WHERE {condition}");
    }
}
