using CrewRoster.Solvers.Exact.Model;

namespace CrewRoster.Solvers.Exact.Graph;

/// <summary>The checks at the first node of a history that the history leaves open, and what one more node adds to them.</summary>
internal sealed class OpenChecks(Window[] windows)
{
    private readonly (Window Window, int Least)[] _open = new (Window, int)[windows.Length];
    private int[] _path = [];

    public int Count { get; private set; }

    public void Begin(ReadOnlySpan<int> history)
    {
        _path = _path.Length == history.Length + 1 ? _path : new int[history.Length + 1];
        history.CopyTo(_path);
        Count = 0;
        foreach (var window in windows)
        {
            var outlook = history.IsEmpty ? default : window.Look(history);
            if (!outlook.Settled)
            {
                _open[Count++] = (window, outlook.Least);
            }
        }
    }

    public long Added(int next)
    {
        _path[^1] = next;
        long cost = 0;
        foreach (var (window, least) in _open.AsSpan(0, Count))
        {
            cost = ProofModel.Add(cost, window.Charge(window.Look(_path).Least - least));
        }

        return cost;
    }
}
