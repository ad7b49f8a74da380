using System.Diagnostics;
using CrewRoster.Core.Groups;

namespace CrewRoster.Solvers.Groups;

/// <summary>Solves each group alone within one time limit. The time that a group does not need goes to the others.</summary>
internal sealed class SharedTime
{
    // A quick first round gives every group a fair cycle and a bound early, and finds out which need no more.
    private const double FirstRound = 0.1;

    // A search that starts again loses its population and its proof, so less time than this is not worth a round.
    private const double LeastRound = 0.05;

    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private readonly SolverOptions _options;
    private readonly Standings _standings;
    private readonly CancellationToken _cancellation;

    private SharedTime(RosterProblem problem, SolverOptions options, Action<RosterProgress>? progress, CancellationToken cancellation) =>
        (_options, _standings, _cancellation) = (options, new(problem, options.TargetPenalty, progress, _clock), cancellation);

    public static RosterResult Solve(RosterProblem problem, SolverOptions options, Action<RosterProgress>? progress, CancellationToken cancellation)
    {
        var run = new SharedTime(problem, options, progress, cancellation);

        // A search that is to end by generations must not be cut short by the clock, or it could not be repeated.
        var quickRound = problem.Groups.Count > 1 && options is { MaxGenerations: null, StallGenerations: null };
        run.Round(0, quickRound ? options.TimeLimit * FirstRound : options.TimeLimit);
        for (var round = 1; run.HasTimeForMore; round++)
        {
            run.Round(round, options.TimeLimit);
        }

        return run._standings.Result(cancellation.IsCancellationRequested);
    }

    private bool HasTimeForMore => !_cancellation.IsCancellationRequested && !_standings.IsOver && _standings.Open().Count > 0
        && _options.TimeLimit - _clock.Elapsed > _options.TimeLimit * LeastRound;

    private void Round(int round, TimeSpan until)
    {
        // Small groups go first, as they are the likeliest to leave time over.
        var waiting = new Queue<Standing>(_standings.Open().OrderBy(group => group.Duties));
        var lanes = Math.Min(_options.Threads, waiting.Count);
        Lanes.Run(lanes, lane =>
        {
            while (Next(waiting, lanes, until) is var (group, time))
            {
                Search(group, _options with
                {
                    TimeLimit = time,
                    Threads = (_options.Threads + lane) / lanes,
                    Seed = unchecked(_options.Seed + (ulong)round),
                    TargetPenalty = _standings.TargetOf(group),
                });
            }
        });
    }

    private (Standing Group, TimeSpan Time)? Next(Queue<Standing> waiting, int lanes, TimeSpan until)
    {
        lock (waiting)
        {
            while (!_standings.IsOver && waiting.TryDequeue(out var group))
            {
                var left = until > _clock.Elapsed ? until - _clock.Elapsed : TimeSpan.Zero;
                if (group.Best is null || (left > TimeSpan.Zero && !_cancellation.IsCancellationRequested))
                {
                    return (group, left * Math.Min(1, (double)lanes * group.Duties / (group.Duties + waiting.Sum(other => other.Duties))));
                }
            }

            return null;
        }
    }

    private void Search(Standing group, SolverOptions options) =>
        _standings.End(group, Solver.Solve(group.Problem, options, _standings.ListenerFor(group), _cancellation));
}
