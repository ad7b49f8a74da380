using CrewRoster.Core.Solving;
using CrewRoster.Messages.Mapping;
using CrewRoster.V1;

namespace CrewRoster.Server.Solving;

/// <summary>The moments at which a search's best penalty or bound changed, in bounded memory however many there are.</summary>
internal sealed class ConvergenceLog
{
    public const int MaxPoints = 200;

    private readonly List<Point> points = [];
    private Point? latest;
    private long changes;
    private long stride = 1;

    public void Add(RosterProgress progress)
    {
        var unchanged = latest is { } last && last.Penalty == progress.BestPenalty && last.Bound == progress.LowerBound;
        latest = new Point(progress.Elapsed, progress.BestPenalty, progress.LowerBound);
        if (unchanged || changes++ % stride != 0)
        {
            return;
        }

        points.Add(latest.Value);
        if (points.Count == MaxPoints)
        {
            var everyOther = points.Where((_, index) => index % 2 == 0).ToList();
            points.Clear();
            points.AddRange(everyOther);
            stride *= 2;
        }
    }

    /// <summary>From the first moment to the last.</summary>
    public IEnumerable<ConvergencePoint> Points() =>
        (latest is { } last && last != points[^1] ? points.Append(last) : points)
        .Select(point => ProgressMapper.ToPoint(point.Elapsed, point.Penalty, point.Bound));

    private readonly record struct Point(TimeSpan Elapsed, long Penalty, long? Bound);
}
