using System.Runtime.CompilerServices;
using CrewRoster.Solvers.Genetic.Support;
using CrewRoster.Solvers.Genetic.Tours;

namespace CrewRoster.Solvers.Genetic.Counting;

/// <summary>All the counters of one tour, the quickest first. The last so many are slow, and may be left out for a while.</summary>
internal sealed class CounterChain(Counter[] all, int slow)
{
    private const int WaryStages = 16;

    private readonly Counter[] _asked = [.. all];
    private readonly int[] _wariness = new int[all.Length];
    private readonly int _quick = all.Length - slow;
    private int _askedCount = all.Length;

    /// <summary>At the present prices.</summary>
    public long Cost { get; private set; }

    public long TrueCost { get; private set; }

    public bool AsksSlowRules => _askedCount > _quick;

    public void Load()
    {
        Array.ForEach(all, counter => counter.Load());
        AddUp();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Reprice()
    {
        foreach (var counter in all)
        {
            counter.Reprice();
        }

        AddUp();
    }

    /// <summary>The most that cutting after a duty could save.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long CostAfter(int duty)
    {
        long cost = 0;
        for (var i = 0; Cost > 0 && i < all.Length; i++)
        {
            cost += all[i].Cost > 0 ? all[i].CostAfter(duty) : 0;
        }

        return cost;
    }

    /// <summary>A duty at or near a violation, which there must be. Dearer rules are drawn more often.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int DrawViolation(int duties, ref Rng random)
    {
        var (index, ticket) = (0, (long)(random.Next() % (ulong)Cost));
        for (; ticket >= all[index].Cost; index++)
        {
            ticket -= all[index].Cost;
        }

        return all[index].FindViolation(random.Below(duties));
    }

    /// <summary>The change in cost, or any figure above <paramref name="most"/> once it is sure to be higher.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Evaluate(in Move move, long most)
    {
        // Until a counter is asked, the move may save all that it charges.
        var change = -Cost;
        for (var i = 0; i < _askedCount && change <= most; i++)
        {
            change += _asked[i].Cost;
            change += _asked[i].Evaluate(move, most - change);
        }

        return change;
    }

    /// <summary>Follows the move that the cycle has just made, and returns the change in cost.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Apply(in Move move)
    {
        var before = Cost;
        for (var i = 0; i < _askedCount; i++)
        {
            _asked[i].Apply(move);
        }

        AddUp();
        return Cost - before;
    }

    /// <summary>Until <see cref="Resume"/>, ignores each slow rule that is kept and has not lately been broken unseen. False if there is none.</summary>
    public bool TrySuspend()
    {
        _askedCount = _quick;
        for (var i = _quick; i < all.Length; i++)
        {
            _wariness[i] = all[i].Cost > 0 ? WaryStages : Math.Max(0, _wariness[i] - 1);
            if (_wariness[i] > 0)
            {
                _asked[_askedCount++] = all[i];
            }
        }

        return _askedCount < all.Length;
    }

    /// <summary>Counts the ignored rules afresh, and returns whether they are still kept.</summary>
    public bool Resume()
    {
        var before = Cost;
        for (var i = _quick; i < all.Length; i++)
        {
            if (_wariness[i] == 0)
            {
                all[i].Load();
                _wariness[i] = all[i].Cost > 0 ? WaryStages : 0;
            }

            _asked[i] = all[i];
        }

        _askedCount = all.Length;
        AddUp();
        return Cost == before;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddUp()
    {
        long cost = 0, trueCost = 0;
        foreach (var counter in all)
        {
            (cost, trueCost) = (cost + counter.Cost, trueCost + counter.TrueCost);
        }

        (Cost, TrueCost) = (cost, trueCost);
    }
}
