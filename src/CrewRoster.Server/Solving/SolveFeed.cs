using CrewRoster.Core.Solving;
using CrewRoster.Messages.Mapping;
using CrewRoster.V1;

namespace CrewRoster.Server.Solving;

/// <summary>
/// Stands between a solve and its one reader. The solve overwrites and never waits; the reader takes what is new.
/// Only the first report and the latest are kept, so a reader that stalls costs no more than one that keeps up.
/// </summary>
internal sealed class SolveFeed(CheckedSolve solve) : IFeed<SolveResponse>
{
    private volatile int position;
    private volatile RosterProgress? first;
    private volatile RosterProgress? latest;
    private int sentPosition;
    private RosterProgress? sent;

    public void Moved(int place) => position = place;

    public void Report(RosterProgress progress)
    {
        first ??= progress;
        latest = progress;
    }

    public SolveResponse? Take()
    {
        var next = sent is null ? first : latest ?? sent;
        var place = position;
        if (sent is null && place != sentPosition)
        {
            sentPosition = place;
            return new() { Queued = new() { Position = place } };
        }

        if (next is null || ReferenceEquals(next, sent))
        {
            return null;
        }

        var changed = !ReferenceEquals(next.Best, sent?.Best);
        sent = next;
        return new() { Progress = ProgressMapper.ToProgress(solve, next, withRoster: changed) };
    }
}
