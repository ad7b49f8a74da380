using System.Runtime.CompilerServices;
using CrewRoster.Solvers.Exact.Model;

namespace CrewRoster.Solvers.Exact.Graph;

/// <summary>The checks at the first node of a history that the history leaves open, and what one more node adds to them.</summary>
internal sealed class OpenChecks(Window[] windows, Mixes mixes)
{
    private readonly (Window Window, int Least)[] _open = new (Window, int)[windows.Length];
    private int[] _path = [];
    private int _length;

    public int Count { get; private set; }

    /// <summary>Takes up the rules that read duties alone, those that read rest days, or both.</summary>
    public void Begin(ReadOnlySpan<int> history, bool ofDuties = true, bool ofRestDays = true)
    {
        _length = history.Length + 1;
        _path = _path.Length >= _length ? _path : new int[_length];
        history.CopyTo(_path);
        Count = 0;
        foreach (var window in windows)
        {
            if (window.ReadsRestDays ? !ofRestDays : !ofDuties)
            {
                continue;
            }

            var outlook = history.IsEmpty ? default : window.Look(history);
            if (!outlook.Settled)
            {
                _open[Count++] = (window, outlook.Least);
            }
        }
    }

    /// <summary>Returns the cost, and adds what is counted to a mix.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Added(int next, ref int mix)
    {
        var path = _path.AsSpan(0, _length);
        path[^1] = next;
        long cost = 0;
        foreach (var (window, least) in _open.AsSpan(0, Count))
        {
            if (window.Look(path).Least - least is > 0 and var times)
            {
                cost = ProofModel.Add(cost, window.Tariff.Cost(times));
                mix = mixes.Plus(mix, window.Tariff.Counter, times);
            }
        }

        return cost;
    }
}
