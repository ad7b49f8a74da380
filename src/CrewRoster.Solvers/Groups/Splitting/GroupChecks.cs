using System.Runtime.CompilerServices;
using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;
using CrewRoster.Solvers.Genetic.Tours;

namespace CrewRoster.Solvers.Groups.Splitting;

/// <summary>
/// One group's violations of the rules that <see cref="Tours"/> does not charge, and of its own limits. After a move it
/// asks each rule again, at the duties that are new to the group or from which the rule can see a cut.
/// </summary>
internal sealed class GroupChecks
{
    private readonly Tours _tours;
    private readonly Link[] _variants;
    private readonly Check[] _checks;
    private readonly PriceRange _range;
    private readonly int _group;
    private readonly int _reach;
    private readonly List<(int Slot, int Times)> _answers = [];
    private readonly int[] _times;
    private Link[] _row = [];
    private int[] _duties = [];

    public GroupChecks(Tours tours, int group, Link[] variants, IEnumerable<Rule> rules, IEnumerable<Rule> limits, PriceRange range)
    {
        (_tours, _group, _variants, _range) = (tours, group, variants, range);
        _checks = [.. rules.Select(rule => new Check(rule, IsLimit: false)).Concat(limits.Select(limit => new Check(limit, IsLimit: true))).OrderBy(check => check.Reach)];
        (_reach, _times) = (_checks.Length == 0 ? 0 : _checks[^1].Reach, new int[_checks.Length * tours.Links.Count]);
        var members = tours.Members(group).ToArray();
        var unrolled = Core.Model.Cycle.Unroll(Array.ConvertAll(members, duty => variants[tours.Links.Variant[duty]]), _reach);
        for (var index = 0; index < _checks.Length; index++)
        {
            for (var place = 0; place < members.Length; place++)
            {
                _checks[index].Count += _times[(members[place] * _checks.Length) + index] = _checks[index].Rule.Times(unrolled.AsSpan(place));
            }
        }

        Restart();
    }

    /// <summary>At the prices of the moment.</summary>
    public long Cost { get; private set; }

    public long Penalty { get; private set; }

    /// <summary>Over the limits.</summary>
    public long Excess { get; private set; }

    public void Restart() => Reprice(_ => 2 * _range.First);

    public void Adjust() => Reprice(check => _range.Next(check.Bid, check.Over(check.Count) > 0));

    /// <summary>The change in cost, or any figure above <paramref name="most"/> once it is sure to be higher.</summary>
    /// <param name="move">The group's new tour.</param>
    /// <param name="leaving">What goes to another group; of length 0 for nothing.</param>
    /// <param name="most">The highest change that is of interest.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Evaluate(in Move move, Piece leaving, long most)
    {
        Span<int> starts = stackalloc int[Move.MostPieces];
        WriteRows(move, starts);
        _answers.Clear();
        var change = -Cost;
        for (var index = 0; index < _checks.Length && change <= most; index++)
        {
            var check = _checks[index];
            var count = check.Count;
            for (int duty = leaving.First, left = leaving.Length; left > 0; left--, duty = _tours.Links.Next[duty])
            {
                count -= _times[(duty * _checks.Length) + index];
            }

            for (var i = 0; i < move.Count; i++)
            {
                ref readonly var piece = ref move.Pieces[i];
                var (isOwn, end) = (IsOwn(piece), starts[i] + Affected(piece, _reach));
                for (var place = end - Affected(piece, check.Reach); place < end; place++)
                {
                    var (slot, times) = ((_duties[place] * _checks.Length) + index, check.Rule.Times(_row.AsSpan(place, check.Reach)));
                    count += times - (isOwn ? _times[slot] : 0);
                    if (times != _times[slot])
                    {
                        _answers.Add((slot, times));
                    }
                }
            }

            change += check.Price * check.Over(check.Proposed = count);
        }

        return change;
    }

    /// <summary>Follows the move that was last evaluated in full.</summary>
    public void Apply()
    {
        foreach (var (slot, times) in _answers)
        {
            _times[slot] = times;
        }

        foreach (var check in _checks)
        {
            check.Count = check.Proposed;
        }

        AddUp();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsOwn(in Piece piece) => _tours.GroupOf[piece.First] == _group;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Affected(in Piece piece, int reach) =>
        IsOwn(piece) ? Math.Min(piece.Length, piece.LastVariant == _tours.Links.Variant[piece.Last] ? reach - 1 : reach) : piece.Length;

    // For each piece: its affected duties, and as many of those that would follow as a check can read.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WriteRows(in Move move, Span<int> starts)
    {
        var (links, place) = (_tours.Links, 0);
        for (var i = 0; i < move.Count; i++)
        {
            var (piece, index) = (move.Pieces[i], i);
            var affected = Affected(piece, _reach);
            var end = (starts[i] = place) + affected + _reach - 1;
            if (end > _row.Length)
            {
                Array.Resize(ref _row, 2 * end);
                Array.Resize(ref _duties, 2 * end);
            }

            var row = _row.AsSpan();
            for (var duty = affected == piece.Length ? piece.First : _tours.After(_group, piece.First, piece.Length - affected); place < end && affected > 0; place++)
            {
                (_duties[place], row[place]) = (duty, _variants[duty == piece.Last ? piece.LastVariant : links.Variant[duty]]);
                duty = duty == piece.Last ? (piece = move.Pieces[index = index + 1 == move.Count ? 0 : index + 1]).First : links.Next[duty];
            }
        }
    }

    // A hard rule is eased in as a limit is, since at its full weight it would wall the search in.
    private void Reprice(Func<Check, float> bid)
    {
        foreach (var check in _checks)
        {
            check.Bid = bid(check);
            check.Price = check.IsLimit ? (long)check.Bid + 1 : check.Rule.Hard ? Math.Min(check.Rule.Weight, (long)check.Bid + 1) : check.Rule.Weight;
        }

        AddUp();
    }

    private void AddUp()
    {
        (Cost, Penalty, Excess) = (0, 0, 0);
        foreach (var check in _checks)
        {
            var over = check.Over(check.Count);
            (Cost, Penalty, Excess) = (Cost + (check.Price * over), Penalty + (check.IsLimit ? 0 : check.Rule.Weight * over), Excess + (check.IsLimit ? over : 0));
        }
    }

    private sealed record Check(Rule Rule, bool IsLimit)
    {
        public int Reach { get; } = Rule.Reach;

        public long Count { get; set; }

        public long Proposed { get; set; }

        public float Bid { get; set; }

        public long Price { get; set; }

        public long Over(long count) => Math.Max(0, count - Rule.Allowed);
    }
}
