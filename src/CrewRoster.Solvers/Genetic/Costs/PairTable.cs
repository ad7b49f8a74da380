using System.Runtime.CompilerServices;
using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;
using CrewRoster.Solvers.Genetic.Support;

namespace CrewRoster.Solvers.Genetic.Costs;

/// <summary>
/// What all the two-duty rules charge for each succession. Cells are filled when first read, which
/// threads may do at once because they write the same value.
/// </summary>
internal sealed class PairTable
{
    // Enough for 2,000 duties with up to three movable rest days each. Rows past it are worked out at each read.
    private const int MostCells = 32_000_000;

    private readonly Link[] _variants;
    private readonly (PairRule Rule, long Weight)[] _rules;
    private readonly PairRule[] _bans;
    private readonly long _banWeight;
    private readonly Flat<int> _columnOf;
    private readonly Flat<long> _costsPlusOne;
    private readonly int _columns;
    private readonly int _rows;

    public PairTable(DutyVariants variants, IEnumerable<PairRule> rules, IEnumerable<PairRule> bans, long banWeight)
    {
        _variants = variants.All;
        _rules = Array.ConvertAll([.. rules], rule => (rule, rule.Weight));
        _bans = [.. bans];
        _banWeight = banWeight;
        _columnOf = new Flat<int>(_variants.Length);
        for (var variant = 0; variant < _variants.Length; variant++)
        {
            // A pair rule sees only whether the later duty has rest days, so its variants share two columns.
            var shared = variant > 0 && variants.DutyOf(variant - 1) == variants.DutyOf(variant) && _variants[variant].RestDays > 1;
            _columnOf[variant] = shared ? _columns - 1 : _columns++;
        }

        _rows = Math.Min(_variants.Length, MostCells / _columns);
        _costsPlusOne = new Flat<long>(Cells);
    }

    public int Cells => _rows * _columns;

    /// <summary>Where a succession is kept, or −1 if there is no room for it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int CellOf(int from, int to) => from < _rows ? (from * _columns) + _columnOf[to] : -1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Cost(int from, int to)
    {
        var known = from < _rows ? _costsPlusOne[(from * _columns) + _columnOf[to]] : 0;
        return known != 0 ? known - 1 : Fill(from, to);
    }

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private long Fill(int from, int to)
    {
        var (a, b) = (_variants[from], _variants[to]);
        long cost = 0;
        foreach (var (rule, weight) in _rules)
        {
            cost += weight * rule.Times(a, b);
        }

        foreach (var ban in _bans)
        {
            if (ban.Times(a, b) > 0)
            {
                cost += _banWeight;
                break;
            }
        }

        if (from < _rows)
        {
            _costsPlusOne[CellOf(from, to)] = cost + 1;
        }

        return cost;
    }
}
