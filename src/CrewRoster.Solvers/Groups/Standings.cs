using System.Diagnostics;
using CrewRoster.Core.Groups;
using CrewRoster.Core.Model;
using CrewRoster.Core.Text;

namespace CrewRoster.Solvers.Groups;

/// <summary>Adds the groups' searches up to one progress and one result. Safe on any thread.</summary>
internal sealed class Standings
{
    private readonly Lock _gate = new();
    private readonly List<Standing> _groups;
    private readonly long? _target;
    private readonly Action<RosterProgress>? _progress;
    private readonly Stopwatch _clock;
    private Roster? _best;

    public Standings(RosterProblem problem, long? target, Action<RosterProgress>? progress, Stopwatch clock)
    {
        (_groups, _target, _progress, _clock) = ([.. problem.Groups.Select(group => new Standing(group))], target, progress, clock);
        if (_groups.Count > 1)
        {
            _groups.ForEach(group => group.TakeAsGiven());
        }
    }

    /// <summary>Whether a group has no cycle at all, or the target is met.</summary>
    public bool IsOver
    {
        get
        {
            lock (_gate)
            {
                return _groups.Exists(group => group.Last?.ImpossibleBecause is not null) || IsOnTarget;
            }
        }
    }

    private bool IsWhole => _groups.TrueForAll(group => group.Best is not null);

    private bool IsOnTarget => IsWhole && Penalty <= _target;

    private long Penalty => _groups.Sum(group => group.Penalty);

    private long Generations => _groups.Sum(group => group.Generations);

    // No penalty is negative, so a group that has no bound yet counts as 0.
    private long? Bound => _groups.Exists(group => group.Bound is not null) ? _groups.Sum(group => group.Bound) : null;

    private Roster? Best => _best ??= IsWhole ? new([.. _groups.Select(group => group.Best!)]) : null;

    public List<Standing> Open() => _groups.FindAll(group => group.IsOpen);

    /// <summary>The penalty at which a group brings the sum down to the target.</summary>
    public long? TargetOf(Standing group)
    {
        lock (_gate)
        {
            var target = _target - (Penalty - group.Penalty);
            return target >= 0 && _groups.TrueForAll(other => other == group || other.Best is not null) ? target : null;
        }
    }

    public Action<SolverProgress> ListenerFor(Standing group) => now =>
    {
        lock (_gate)
        {
            _best = group.Note(now) ? null : _best;
            if (_progress is not null && Best is { } best)
            {
                var penalty = Penalty;
                _progress(new(Generations, best, penalty, penalty - now.BestPenalty + now.MeanPenalty, now.Diversity, _clock.Elapsed) { LowerBound = Bound });
            }
        }
    };

    public void End(Standing group, SolverResult result)
    {
        lock (_gate)
        {
            group.End(result);
            _best = null;
        }
    }

    public RosterResult Result(bool cancelled)
    {
        if (Reason(result => result.ImpossibleBecause) is { } impossible)
        {
            return new(null, 0, StopReason.Proven) { ImpossibleBecause = impossible, Generations = Generations, ModelSize = ModelSize() };
        }

        var unproven = _groups.FindAll(group => group.Last?.StopReason != StopReason.Proven);
        var stop = unproven.Count == 0 ? StopReason.Proven
            : IsOnTarget ? StopReason.TargetReached
            : cancelled ? StopReason.Cancelled
            : unproven.Min(group => group.Last?.StopReason ?? StopReason.TimeLimit);
        return new(Best, Penalty, stop)
        {
            LowerBound = Bound,
            GroupBounds = _groups.ConvertAll(group => group.Bound),
            NoneLegalBecause = Reason(result => result.NoneLegalBecause),
            Notes = [.. _groups.SelectMany(group => (group.Last?.Notes ?? []).Select(note => Of(group, note)))],
            Generations = Generations,
            ModelSize = ModelSize(),
        };
    }

    private Message? Reason(Func<SolverResult, Message?> reasonOf) =>
        _groups.Select(group => group.Last is { } last && reasonOf(last) is { } reason ? Of(group, reason) : null).FirstOrDefault(reason => reason is not null);

    private Message Of(Standing group, Message message) => _groups.Count == 1 ? message : new("IN_GROUP", ("group", group.Name), ("reason", message));

    private ModelSize? ModelSize() => _groups.Select(group => group.Last?.ModelSize).OfType<ModelSize>().ToList() is { Count: > 0 } sizes
        ? new(sizes.Sum(size => size.ArcVariables), sizes.Sum(size => size.RunVariables))
        : null;
}
