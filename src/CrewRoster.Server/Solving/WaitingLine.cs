namespace CrewRoster.Server.Solving;

/// <summary>A solve that waits for threads.</summary>
/// <param name="Caller">Null for the next job, whose caller is settled when its turn comes.</param>
/// <param name="Threads">How many it needs.</param>
/// <param name="Moved">Told its position, if it is a stream.</param>
internal sealed record Waiter(string? Caller, int Threads, Action<int>? Moved = null)
{
    public TaskCompletionSource<PoolLease> Turn { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);
}

/// <summary>A lane for each caller, taken in rotation. Within a lane, the first to come is the first served.</summary>
internal sealed class WaitingLine
{
    private readonly List<List<Waiter>> lanes = [];

    public bool IsEmpty => lanes.Count == 0;

    public IEnumerable<Waiter> Heads => lanes.Select(lane => lane[0]);

    /// <summary>Everyone, in the order of their turns if nobody else comes.</summary>
    public IEnumerable<Waiter> InOrder => lanes.SelectMany(lane => lane.Index()).OrderBy(place => place.Index).Select(place => place.Item);

    public bool Has(string caller) => LaneOf(caller) is not null;

    public void Join(Waiter waiter)
    {
        if (LaneOf(waiter.Caller) is { } lane)
        {
            lane.Add(waiter);
        }
        else
        {
            lanes.Add([waiter]);
        }
    }

    public void JoinAtFront(Waiter waiter) => lanes.Insert(0, [waiter]);

    /// <summary>A lane whose head is served goes to the back. One whose waiter only gives up keeps its place.</summary>
    public void Leave(Waiter waiter, bool served)
    {
        var lane = lanes.Find(lane => lane.Contains(waiter))!;
        lane.Remove(waiter);
        if (served || lane.Count == 0)
        {
            lanes.Remove(lane);
        }

        if (served && lane.Count > 0)
        {
            lanes.Add(lane);
        }
    }

    private List<Waiter>? LaneOf(string? caller) => lanes.FindLast(lane => lane[0].Caller == caller);
}
