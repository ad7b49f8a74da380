using CrewRoster.Core.Model;
using CrewRoster.Solvers.Exact.Graph;
using CrewRoster.Solvers.Exact.Model;

namespace CrewRoster.Solvers.Exact.Branching;

/// <summary>
/// A roster being built from an anchor duty. The nodes that its first state remembers before the anchor
/// open the path, and are kept back to close the roster.
/// </summary>
internal sealed class PartialRoster
{
    private const int PlacedMark = 0;
    private const int RestMark = 1;

    private readonly ProofModel _model;
    private readonly int[] _twins;
    private readonly int[] _path;
    private readonly bool[] _placed;
    private readonly bool[] _keptBack;
    private int _spareRest;
    private int _roomForRest;
    private UInt128 _placedKey;

    public PartialRoster(ProofModel model, int[] twins, History first)
    {
        (_model, _twins, First) = (model, twins, first);
        _path = [.. first.Nodes, .. new int[model.DutyCount]];
        (_placed, _keptBack) = (new bool[model.DutyCount], new bool[model.DutyCount]);
        _spareRest = model.SpareRest;
        _roomForRest = model.Nodes.Length - model.DutyCount - _spareRest;
        foreach (var (place, node) in first.Nodes.Index())
        {
            _keptBack[model.DutyOf[node]] = true;
            TakeRest(node, place >= first.Length - first.Exact ? 1 : 0);
        }

        _placed[model.DutyOf[first.Nodes[^1]]] = true;
    }

    public History First { get; }

    public int AnchorPlace => First.Length - 1;

    /// <summary>Nodes placed after the anchor.</summary>
    public int Depth { get; private set; }

    public ReadOnlySpan<int> Path => _path.AsSpan(0, AnchorPlace + 1 + Depth);

    /// <summary>Stands for the set of duties placed and the rest days that they took.</summary>
    public UInt128 Key => _placedKey + DominanceTable.Mark(RestMark, _spareRest);

    private int StepsLeft => _model.DutyCount - Depth;

    // Such a node's rest days were taken at the outset.
    private bool NextIsKnown => StepsLeft <= First.Exact;

    public bool MayAdd(int node)
    {
        var duty = _model.DutyOf[node];
        var isDue = StepsLeft > First.Length ? !_placed[duty] && !_keptBack[duty] : duty == _model.DutyOf[First.Nodes[^StepsLeft]];
        return isDue && (_twins[duty] < 0 || _placed[_twins[duty]]) && (NextIsKnown
            ? node == First.Nodes[^StepsLeft]
            : node - _model.FirstNode[duty] <= _spareRest && _model.FirstNode[duty + 1] - 1 - node <= _roomForRest);
    }

    public ReadOnlySpan<int> PathWith(int node)
    {
        _path[AnchorPlace + 1 + Depth] = node;
        return _path.AsSpan(0, AnchorPlace + 2 + Depth);
    }

    public void Add(int node)
    {
        TakeRest(node, NextIsKnown ? 0 : 1);
        Depth++;
        _path[AnchorPlace + Depth] = node;
        _placed[_model.DutyOf[node]] = true;
        _placedKey += DominanceTable.Mark(PlacedMark, _model.DutyOf[node]);
    }

    public void RemoveLast()
    {
        var node = _path[AnchorPlace + Depth];
        Depth--;
        TakeRest(node, NextIsKnown ? 0 : -1);
        _placed[_model.DutyOf[node]] = false;
        _placedKey -= DominanceTable.Mark(PlacedMark, _model.DutyOf[node]);
    }

    /// <summary>Once every duty is placed: the roster, or null if its rest days miss the total.</summary>
    public Link[]? ToRoster() =>
        _spareRest == 0 ? Array.ConvertAll(_path[AnchorPlace..^1], node => _model.Nodes[node]) : null;

    private void TakeRest(int node, int sign)
    {
        var duty = _model.DutyOf[node];
        _spareRest -= sign * (node - _model.FirstNode[duty]);
        _roomForRest -= sign * (_model.FirstNode[duty + 1] - 1 - node);
    }
}
