using System.Diagnostics;
using System.Runtime;
using System.Security.Cryptography;
using CrewRoster.Messages.Mapping;
using CrewRoster.Solvers;
using CrewRoster.V1;
using Google.Protobuf.WellKnownTypes;
using Grpc.Core;
using Grpc.Net.Client;

namespace CrewRoster.Server.Solving;

/// <summary>Solves made-up depots, so that no caller's time is spent on loading and compiling code.</summary>
internal static class WarmUp
{
    // Longer than the runtime waits before it starts to count calls.
    private static readonly TimeSpan Round = TimeSpan.FromSeconds(0.3);
    private static readonly TimeSpan LongestSettling = TimeSpan.FromSeconds(3);

    /// <summary>Duties from early morning to overnight. The more there are, the more of the prover they need.</summary>
    public static SolveRequest Depot(int duties) => new()
    {
        Duties =
        {
            Enumerable.Range(1, duties).Select(n => new Duty
            {
                Id = $"{n}",
                SignOnMinute = 250 + (n * 945 / duties),
                SignOffMinute = 740 + (n * 1215 / duties) + (n % 4 * 45),
                RestDays = n % 3 == 0 ? 1 : 0,
            }),
        },
        Options = new() { Seed = 1, TimeLimit = TimeSpan.FromSeconds(0.4).ToDuration() },
    };

    /// <summary>
    /// Calls a stand-in for the server, so that the real one has no log, span or metric of it. It must end before the real one
    /// starts, whose telemetry would hear it.
    /// </summary>
    public static async Task<List<SolveResult>> RunAsync()
    {
        var first = Task.Run(SolveHere);
        var key = RandomNumberGenerator.GetHexString(32);
        await using var server = ServerHost.BuildStandIn(key);
        await server.StartAsync();

        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { DefaultRequestHeaders = { { "x-api-key", key } } };
        using var channel = GrpcChannel.ForAddress(server.Urls.Single(), new() { HttpClient = http });
        var rosters = new RosterService.RosterServiceClient(channel);
        var improve = Depot(9);
        improve.Improve = true;
        List<SolveResult> results = [await first, await SolveAsync(rosters, Depot(18)), await SolveAsync(rosters, improve)];
        await SettleAsync(rosters);
        await server.StopAsync();
        return results;
    }

    /// <summary>One small solve, on this thread and with no server.</summary>
    public static SolveResult SolveHere()
    {
        var solve = RequestMapper.ToSolve(Depot(9), Solver.Refusal);
        return ResultMapper.ToResult(solve, Solver.Solve(solve.Problem, solve.Options with { Threads = 1 }, _ => { }, CancellationToken.None), TimeSpan.Zero);
    }

    public static async Task<SolveResult> SolveAsync(RosterService.RosterServiceClient rosters, SolveRequest request)
    {
        using var call = rosters.Solve(request);
        SolveResult? result = null;
        await foreach (var message in call.ResponseStream.ReadAllAsync())
        {
            result = message.Result;
        }

        return result!;
    }

    /// <summary>The runtime compiles a method well only after many calls, and in the background. This goes on until it has little left to do.</summary>
    private static async Task SettleAsync(RosterService.RosterServiceClient rosters)
    {
        var (request, whole) = (Depot(18), Stopwatch.StartNew());
        request.Options.Threads = 1;
        for (var quietRounds = 0; quietRounds < 2 && whole.Elapsed < LongestSettling;)
        {
            var (round, compiling) = (Stopwatch.StartNew(), JitInfo.GetCompilationTime());
            while (round.Elapsed < Round)
            {
                await SolveAsync(rosters, request);
            }

            quietRounds = JitInfo.GetCompilationTime() - compiling < round.Elapsed / 4 ? quietRounds + 1 : 0;
        }
    }
}
