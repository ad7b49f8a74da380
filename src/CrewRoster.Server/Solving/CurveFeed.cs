using CrewRoster.V1;

namespace CrewRoster.Server.Solving;

/// <summary>Stands between a curve and its one reader. It keeps only the latest of each point that is not yet read.</summary>
internal sealed class CurveFeed : IFeed<CurveResponse>
{
    private readonly List<CurveResponse> unread = [];

    public void Moved(int place) => Replace(new() { Queued = new() { Position = place } });

    public void Report(CurvePoint point) => Replace(new() { Point = point });

    public CurveResponse? Take()
    {
        lock (unread)
        {
            var next = unread.FirstOrDefault();
            unread.RemoveRange(0, Math.Min(1, unread.Count));
            return next;
        }
    }

    private void Replace(CurveResponse message)
    {
        lock (unread)
        {
            unread.RemoveAll(earlier => earlier.Point?.Crews == message.Point?.Crews);
            unread.Add(message);
        }
    }
}
