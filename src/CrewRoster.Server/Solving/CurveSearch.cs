using System.Diagnostics;
using CrewRoster.Core.Groups;
using CrewRoster.Core.Model;
using CrewRoster.Messages.Mapping;
using CrewRoster.Messages.Mapping.Curves;
using Google.Protobuf.WellKnownTypes;

namespace CrewRoster.Server.Solving;

/// <summary>
/// Solves a curve's points within one time limit: upwards, each from the point below, and then downwards, each from
/// the better of its own roster and the point above. Time that a point does not need goes to the others.
/// </summary>
internal sealed class CurveSearch(CheckedCurve curve, SolveRunner runner, int threads, Action<V1.CurvePoint> report, CancellationToken stop)
{
    private const double UpwardShare = 0.35;
    private const double ShareBelowRange = 0.1;

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly PointStanding[] points = [.. curve.Crews.Select(crews => new PointStanding(curve.Unsolved(crews)))];

    public async Task<V1.CurveResult> RunAsync(DateTime deadline)
    {
        var limit = new[] { curve.Options.TimeLimit, Deadlines.TimeToSearch(deadline - DateTime.UtcNow, curve.DutiesInAll) }.Min();

        // Points that end by generations end so again, and need no second pass.
        var onePass = curve.Options is not { MaxGenerations: null, StallGenerations: null };
        await PassAsync(onePass ? limit : limit * UpwardShare, from: -1);
        var noneBelow = await NoneLegalBelowAsync(new[] { limit, clock.Elapsed + (limit * ShareBelowRange) }.Min());
        await PassAsync(onePass ? TimeSpan.Zero : limit, from: +1);

        var result = CurveMapper.ToResult(Array.ConvertAll(points, point => point.Shown), noneBelow, curve.Language);
        result.SolveTime = clock.Elapsed.ToDuration();
        result.StopReason = points.FirstOrDefault(point => point.IsOpen) is not { } open ? V1.StopReason.Proven
            : stop.IsCancellationRequested ? V1.StopReason.Cancelled
            : open.Shown.Result.StopReason is V1.StopReason.GenerationLimit or V1.StopReason.Stalled or V1.StopReason.TargetReached ? open.Shown.Result.StopReason
            : limit < curve.Options.TimeLimit ? V1.StopReason.Deadline
            : V1.StopReason.TimeLimit;
        return result;
    }

    private bool HasTime(TimeSpan until) => clock.Elapsed < until && !stop.IsCancellationRequested;

    /// <param name="until">On the clock.</param>
    /// <param name="from">On which side a point's neighbour lies, and so where the pass begins.</param>
    private async Task PassAsync(TimeSpan until, int from)
    {
        var open = Enumerable.Range(0, points.Length).Where(i => points[i].IsOpen).OrderBy(i => -from * i).ToList();
        for (var done = 0; done < open.Count && HasTime(until); done++)
        {
            var (point, neighbour) = (points[open[done]], points.ElementAtOrDefault(open[done] + from)?.Roster);
            var share = (until - clock.Elapsed) * point.Weight / open.Skip(done).Sum(i => points[i].Weight);
            var end = clock.Elapsed + share;
            if (!point.NeedsDemand)
            {
                await SolveAsync(point, neighbour, demandLegal: false, point.IsSettled || curve.DemandsLegal || from < 0 ? end : (clock.Elapsed + end) / 2);
            }

            // Hard rules are only expensive, so an illegal best does not yet show that no roster is legal.
            if ((point.NeedsDemand || !point.IsSettled) && !curve.DemandsLegal && !stop.IsCancellationRequested)
            {
                await SolveAsync(point, neighbour, demandLegal: true, new[] { end, clock.Elapsed + (share / 4) }.Max());
            }

            report(point.Shown);
        }
    }

    private async Task SolveAsync(PointStanding point, Roster? neighbour, bool demandLegal, TimeSpan until)
    {
        var solve = await DedicatedThread.RunAsync("curve set-up", () =>
        {
            var sized = curve.At(point.Shown.Crews, demandLegal);
            var starts = new[] { point.Roster, neighbour }.OfType<Roster>().Select(sized.Problem.StartingNear).Where(problem => problem.Start is not null);
            return sized with { Problem = starts.DefaultIfEmpty(sized.Problem).Aggregate((best, next) => next.MeritOf(next.Start!).Beats(best.MeritOf(best.Start!)) ? next : best) };
        });
        Roster? found = null;
        var result = await RunAsync(solve, until, progress => found = progress.Best);
        point.Take(result, found, demandLegal);
    }

    // Downwards, since the nearest is the hardest to prove and one failure settles it.
    private async Task<bool> NoneLegalBelowAsync(TimeSpan until)
    {
        for (var crews = curve.Crews[0] - 1; crews >= curve.FewestThatHold; crews--)
        {
            if (!HasTime(until) || await DedicatedThread.RunAsync("curve set-up", () => curve.LegalBelowRange(crews)) is not { } solve
                || (await RunAsync(solve with { Options = solve.Options with { TargetPenalty = long.MaxValue } }, until, _ => { })).Outcome != V1.Outcome.ProvenImpossible)
            {
                return false;
            }
        }

        return true;
    }

    // The curve holds the pool's threads throughout, so each solve only borrows them.
    private Task<V1.SolveResult> RunAsync(CheckedSolve solve, TimeSpan until, Action<Core.Solving.RosterProgress> progress) => runner.RunAsync(
        solve with { Options = solve.Options with { TimeLimit = new[] { until - clock.Elapsed, TimeSpan.Zero }.Max() } }, new(threads, (_, _) => { }), progress, stop);
}
