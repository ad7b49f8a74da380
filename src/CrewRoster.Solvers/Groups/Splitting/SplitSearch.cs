using CrewRoster.Core.Groups;
using CrewRoster.Core.Model;
using CrewRoster.Solvers.Genetic.Costs;
using CrewRoster.Solvers.Weeks.Grids;

namespace CrewRoster.Solvers.Groups.Splitting;

/// <summary>Splits and orders in one search: a bound, an annealing of all groups together, and last each group's own search.</summary>
internal sealed class SplitSearch
{
    private const double ShareBeforeTrading = 0.3;
    private const int StepsInAGeneration = 16;

    // The annealing orders small daily cycles about as well as their own search does. Large ones, and grids, gain more from that.
    private const int SmallGroup = 40;

    private readonly RosterProblem _problem;
    private readonly Split _split;
    private readonly SolverOptions _options;
    private readonly StopRules _stop;
    private readonly Leader _leader;
    private readonly CancellationToken _cancellation;
    private Func<Roster, ulong, ISplitWalk>? _walks;
    private StopReason _ending = StopReason.TimeLimit;

    public SplitSearch(RosterProblem problem, SolverOptions options, Action<RosterProgress>? progress, CancellationToken cancellation)
    {
        (_problem, _split, _options, _stop, _cancellation) = (problem, problem.Split!, options, new(options, cancellation), cancellation);
        _leader = new(problem, new([.. problem.Groups.Select(group => new Cycle(group.Problem.Links, group.Name))]), _stop, progress);
        _leader.Offer(_split.Start);
    }

    private bool IsRepeatable => _options.MaxGenerations is not null || _options.StallGenerations is not null;

    private bool IsOver => _leader.IsProven || _leader.Penalty <= _options.TargetPenalty || _stop.Interruption is not null;

    public static string? Refusal(Method method) => method is Method.Auto or Method.Genetic
        ? null
        : "Exact and the paper's methods order one group's duties, and cannot choose them. Use auto, which gives a bound, or genetic.";

    public RosterResult Run()
    {
        _leader.Report();
        if (_options.Method == Method.Auto)
        {
            var (bound, impossible) = SplitBound.Of(_split, _stop);
            if (impossible is not null)
            {
                return new(null, 0, StopReason.Proven) { ImpossibleBecause = impossible };
            }

            _leader.Bound = bound;
        }

        if (_split.Trades)
        {
            OrderEachGroup(ShareBeforeTrading);
        }

        Anneal(_split.Whole.Form == RosterForm.Days && _problem.Duties <= SmallGroup * _problem.Groups.Count ? 0.96 : 0.6);
        OrderEachGroup(1);

        // Groups that are soon proven leave time over.
        while (!IsOver && !IsRepeatable)
        {
            Anneal(1);
        }

        var stop = _leader.IsProven ? StopReason.Proven : _leader.Penalty <= _options.TargetPenalty ? StopReason.TargetReached : _stop.Interruption ?? _ending;
        return new(_leader.Merit.Excess == 0 ? _leader.Best : null, _leader.Merit.Penalty, stop) { LowerBound = _leader.Bound, Generations = _leader.Generations };
    }

    private Func<Roster, ulong, ISplitWalk>? MakeWalks()
    {
        if (_split.Whole.Form == RosterForm.Weeks)
        {
            return (start, seed) => new WeekWalk(_problem, start, seed);
        }

        var costs = new DailyCosts(_problem, _leader.Best);
        if (Candidates.Build(costs.Compiled, () => _stop.Interruption is not null) is not { } candidates)
        {
            return null;
        }

        costs.Floors.FillAmong(costs.Compiled.Variants.Own);
        return (start, seed) => new DailyWalk(costs, candidates, start, seed);
    }

    private void Anneal(double share)
    {
        if (!IsOver && (_walks ??= MakeWalks()) is { } walks)
        {
            var (start, stop, seed) = (_leader.Best, _stop.Within(share), unchecked((_options.Seed * 7919) + (ulong)_leader.Generations));
            Lanes.Run(_options.Threads, lane => Anneal(walks(start, unchecked(seed + ((ulong)lane << 48))), stop, isFirst: lane == 0));
        }
    }

    private void Anneal(ISplitWalk walk, StopRules stop, bool isFirst)
    {
        var rounds = new Rounds(_problem.Duties, stop, IsRepeatable, first: 100, most: 150_000, growth: 10);
        var (steps, lastImproved) = (0L, 0L);
        StopReason? ending;
        while ((ending = _leader.IsProven ? StopReason.Proven : stop.After(steps / StepsInAGeneration, lastImproved, _leader.Penalty)) is null)
        {
            walk.Run(Rounds.MovesInAGeneration, rounds.Done);
            if (rounds.Advance())
            {
                _leader.Offer(walk.Current());
                walk.Restart();
            }

            if (++steps % StepsInAGeneration == 0)
            {
                lastImproved = _leader.Offer(walk.TakeBest()) ? steps / StepsInAGeneration : lastImproved;
                _leader.Report(isFirst ? 1 : 0);
            }
        }

        _leader.Offer(walk.TakeBest());
        _leader.Offer(walk.Current());
        _ending = isFirst ? ending.Value : _ending;
    }

    private void OrderEachGroup(double share)
    {
        if (IsOver)
        {
            return;
        }

        var options = _options with { Method = Method.Auto, TimeLimit = _stop.Left * share, TargetPenalty = null };
        var ordered = SharedTime.Solve(_problem.SplitAs(_leader.Best), options, _ => _leader.Report(), _cancellation).Roster;
        if (!_leader.Offer(ordered) && ordered is not null && _split.Spreads.ContainsKey(Share.WeekendsOff))
        {
            // A new order can change a group's weekends off, so some may suit that spread though not all do.
            foreach (var (i, cycle) in ordered.Cycles.Index())
            {
                _leader.Offer(new([.. _leader.Best.Cycles.Select((held, j) => i == j ? cycle : held)]));
            }
        }

        _leader.Report();
    }
}
