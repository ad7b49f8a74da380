using CrewRoster.Core.Model;
using CrewRoster.Solvers.Genetic.Costs;

namespace CrewRoster.Solvers.Genetic.Cells;

/// <summary>The cycle in use, with duties of one class swapped until each has rest days that its pins allow. It is a bipartite matching.</summary>
internal sealed class PatternFit
{
    private const int Empty = -1;

    private readonly Cycle _inUse;
    private readonly DutyVariants _variants;
    private readonly int[] _roster;
    private readonly bool[] _tried;

    private PatternFit(Cycle inUse, DutyVariants variants)
    {
        (_inUse, _variants, _tried) = (inUse, variants, new bool[inUse.Count]);
        _roster = [.. inUse.Select((link, place) => VariantAt(variants.IndexOf(link), place))];
    }

    /// <summary>Null if the pins rule the pattern out.</summary>
    public static int[]? Find(Cycle inUse, DutyVariants variants)
    {
        var fit = new PatternFit(inUse, variants);
        foreach (var misfit in inUse.Where((_, place) => fit._roster[place] == Empty).ToList())
        {
            Array.Clear(fit._tried);
            if (!fit.TryPlace(variants.IndexOf(misfit)))
            {
                return null;
            }
        }

        return fit._roster;
    }

    private bool TryPlace(int duty)
    {
        // All are marked before any is followed, which keeps the chain of displaced duties short.
        int[] places = [.. Enumerable.Range(0, _roster.Length).Where(place => !_tried[place] && VariantAt(duty, place) != Empty).OrderBy(place => _roster[place] != Empty)];
        Array.ForEach(places, place => _tried[place] = true);
        foreach (var place in places)
        {
            if (_roster[place] == Empty || TryPlace(_variants.DutyOf(_roster[place])))
            {
                _roster[place] = VariantAt(duty, place);
                return true;
            }
        }

        return false;
    }

    private int VariantAt(int duty, int place) =>
        _variants.KindOf(_variants.Own[duty]) == DutyVariants.KindOf(_inUse[place]) ? _variants.With(duty, _inUse[place].RestDays) ?? Empty : Empty;
}
