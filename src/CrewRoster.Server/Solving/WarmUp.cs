using CrewRoster.Messages.Mapping;
using CrewRoster.Solvers;
using CrewRoster.V1;
using Google.Protobuf;
using Google.Protobuf.WellKnownTypes;

namespace CrewRoster.Server.Solving;

/// <summary>Takes a small made-up solve from bytes to bytes, so that no caller's deadline is spent on compiling code.</summary>
internal static class WarmUp
{
    public static void Run()
    {
        var duties = Enumerable.Range(1, 8).Select(n => new Duty { Id = $"{n}", SignOnMinute = n * 150, SignOffMinute = n * 230 });
        var request = new SolveRequest
        {
            Duties = { duties },
            Options = new() { Seed = 1, MaxGenerations = 2, TimeLimit = TimeSpan.FromSeconds(0.3).ToDuration() },
        };

        var solve = RequestMapper.ToSolve(SolveRequest.Parser.ParseFrom(request.ToByteString()), Solver.Refusal);
        var feed = new SolveFeed(solve);
        var reports = new ProgressRelay(feed.Report);
        var found = Solver.Solve(solve.Problem, solve.Options, reports.Add, CancellationToken.None);
        reports.End(found, TimeSpan.Zero);
        var result = ResultMapper.ToResult(solve, found, TimeSpan.Zero);
        result.Convergence.AddRange(reports.Convergence.Points());
        feed.Take()?.ToByteString();
        new SolveResponse { Result = result }.ToByteString();
    }
}
