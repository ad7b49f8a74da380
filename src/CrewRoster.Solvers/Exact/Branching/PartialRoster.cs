using System.Runtime.CompilerServices;
using CrewRoster.Core.Model;
using CrewRoster.Solvers.Exact.Graph;
using CrewRoster.Solvers.Exact.Model;

namespace CrewRoster.Solvers.Exact.Branching;

/// <summary>
/// A roster being built from a first state. The nodes that this state remembers open the path, and come again to close it.
/// Twins are placed in one order round the cycle. Any of them may come first, unless there is an anchor.
/// </summary>
internal sealed class PartialRoster
{
    private const int MostTurns = 24;

    private readonly ProofModel _model;
    private readonly int[] _twinBefore;
    private readonly int[] _firstTwin;
    private readonly int[] _twinsPlaced;
    private readonly int[] _path;
    private readonly bool[] _placed;
    private readonly Key[] _marks;
    private History _first;
    private int _spareRest;
    private int _roomForRest;
    private Key _placedKey;

    public PartialRoster(ProofModel model, Twins twins)
    {
        var duties = model.DutyCount;
        (_model, _path, _placed, _marks) = (model, new int[2 * duties], new bool[duties], new Key[duties]);
        (_twinBefore, _firstTwin, _twinsPlaced) = (twins.Before, twins.First, new int[duties]);
        Twins = twins;
        Anchor = twins.Turns > MostTurns ? 0 : null;
        for (var duty = 0; duty < duties; duty++)
        {
            _marks[duty] = DeadEnds.Mark(DeadEnds.Fact.Placed, duty);
        }
    }

    /// <summary>The duty at which every path must begin, or null for any. With many twins, fixing it saves more than it costs.</summary>
    public int? Anchor { get; }

    /// <summary>The duties placed, as bits. It means nothing beyond <see cref="Scout.MostDuties"/>.</summary>
    public ulong Placed { get; private set; }

    public Twins Twins { get; }

    /// <summary>Steps taken from the first state.</summary>
    public int Depth { get; private set; }

    public int StepsLeft => _model.DutyCount - Depth;

    /// <summary>Whether only the first state's nodes are still to come. Until then, what may be added depends on <see cref="Key"/> alone.</summary>
    public bool IsClosing => StepsLeft <= _first.Length;

    /// <summary>Stands for the set of duties placed and the rest days that they took.</summary>
    public Key Key => _placedKey + DeadEnds.Mark(DeadEnds.Fact.RestDays, _spareRest, _roomForRest);

    public bool HasAllRestDays => _spareRest == 0;

    // Such a node's rest days were taken at the outset.
    private bool NextIsKnown => StepsLeft <= _first.Exact;

    /// <summary>False if the history has twins out of order.</summary>
    public bool Begin(History first)
    {
        (_first, Depth, _placedKey, Placed) = (first, 0, default, 0);
        (_spareRest, _roomForRest) = (_model.SpareRest, _model.Nodes.Length - _model.DutyCount - _model.SpareRest);
        Array.Clear(_placed);
        Array.Clear(_twinsPlaced);
        for (var place = 0; place < first.Length; place++)
        {
            var node = _path[place] = first.Nodes[place];
            if (!IsDue(_model.DutyOf[node], anyFirst: true))
            {
                return false;
            }

            Place(_model.DutyOf[node], 1);
            TakeRest(node, place >= first.Length - first.Exact ? 1 : 0);
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MayAdd(int node)
    {
        var duty = _model.DutyOf[node];
        return (IsClosing ? duty == _model.DutyOf[_first.Nodes[^StepsLeft]] : IsDue(duty, anyFirst: Anchor is null)) && (NextIsKnown
            ? node == _first.Nodes[^StepsLeft]
            : node - _model.FirstNode[duty] <= _spareRest && _model.FirstNode[duty + 1] - 1 - node <= _roomForRest);
    }

    public ReadOnlySpan<int> PathWith(int node)
    {
        _path[_first.Length + Depth] = node;
        return _path.AsSpan(0, _first.Length + Depth + 1);
    }

    public void Add(int node)
    {
        _path[_first.Length + Depth] = node;
        Count(node, 1);
        Depth++;
    }

    public void RemoveLast()
    {
        Depth--;
        Count(_path[_first.Length + Depth], -1);
    }

    /// <summary>The whole roster, once no step is left.</summary>
    public Link[] ToRoster() => Array.ConvertAll(_path[_first.Length..(_first.Length + Depth)], node => _model.Nodes[node]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsDue(int duty, bool anyFirst) =>
        !_placed[duty] && (_twinsPlaced[_firstTwin[duty]] == 0 ? anyFirst || _firstTwin[duty] == duty : _placed[_twinBefore[duty]]);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Count(int node, int sign)
    {
        TakeRest(node, NextIsKnown ? 0 : sign);
        if (!IsClosing)
        {
            Place(_model.DutyOf[node], sign);
        }
    }

    private void Place(int duty, int sign)
    {
        _placed[duty] = sign > 0;
        _twinsPlaced[_firstTwin[duty]] += sign;
        _placedKey ^= _marks[duty];
        Placed ^= 1UL << duty;
    }

    private void TakeRest(int node, int sign)
    {
        var duty = _model.DutyOf[node];
        _spareRest -= sign * (node - _model.FirstNode[duty]);
        _roomForRest -= sign * (_model.FirstNode[duty + 1] - 1 - node);
    }
}
