using System.Runtime.CompilerServices;
using CrewRoster.Core.Model;
using CrewRoster.Core.Planning;
using CrewRoster.Solvers.Genetic.Costs;
using CrewRoster.Solvers.Genetic.Support;

namespace CrewRoster.Solvers.Genetic.Cells;

/// <summary>A <see cref="Likeness"/> in the form that the search reads. Days count from 0, at the first of the cycle in use.</summary>
internal sealed class CellsInUse
{
    private readonly DutyVariants _variants;
    private readonly Flat<int> _restBefore;
    private readonly Flat<int> _kindOnDay;

    public CellsInUse(Likeness likeness, DutyVariants variants)
    {
        (_variants, Days, SamePattern) = (variants, likeness.InUse.Days, likeness.SamePattern);
        MostChanged = Math.Min(likeness.MostChangedCells ?? Days, Days);
        (Home, _kindOnDay, _restBefore) = (new(variants.DutyCount), new(Days), new((2 * Days) + 1));
        var days = likeness.InUse.LayOut();
        foreach (var day in days.Where(day => day.Kind == DayKind.Duty))
        {
            Home[variants.IndexOf(day.Link)] = day.Day - 1;
            _kindOnDay[day.Day - 1] = DutyVariants.KindOf(day.Link);
        }

        for (var day = 0; day < 2 * Days; day++)
        {
            _restBefore[day + 1] = _restBefore[day] + (days[day % Days].Kind == DayKind.Rest ? 1 : 0);
        }
    }

    public int Days { get; }

    public bool SamePattern { get; }

    public int MostChanged { get; }

    public bool LimitsChanges => MostChanged < Days;

    /// <summary>The day on which each duty signs on in the cycle in use.</summary>
    public Flat<int> Home { get; }

    /// <summary>A day that is less than a turn outside the cycle, brought into it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Wrap(int day) => day < 0 ? day + Days : day >= Days ? day - Days : day;

    /// <summary>The cells that a link changes if it signs on that day; more than the cycle has, if that breaks a pattern that must stay.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Changed(int variant, int day)
    {
        var (cells, rest) = (_variants.CellsOf(variant), _variants.RestOf(variant));
        return SamePattern && _kindOnDay[day] != _variants.KindOf(variant) ? Days + 1
            : (Home[_variants.DutyOf(variant)] == day ? rest : cells) - (_restBefore[day + cells] - _restBefore[day + cells - rest]);
    }

    /// <summary>Gives each duty its day, turning the roster so that it keeps the limit if any turn does. Returns the cells changed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Align(ReadOnlySpan<int> roster, Span<int> dayOf)
    {
        // For each turn, the cells of the duties that it brings home.
        Span<int> votes = stackalloc int[Days];
        var (day, turn) = (0, 0);
        foreach (var variant in roster)
        {
            var own = Wrap(Home[_variants.DutyOf(variant)] - day);
            votes[own] += _variants.CellsOf(variant) - _variants.RestOf(variant);
            (turn, day) = (votes[own] > votes[turn] ? own : turn, day + _variants.CellsOf(variant));
        }

        var least = ChangedFrom(roster, turn, Days + 1);
        for (var other = 0; other < Days && least > MostChanged; other++)
        {
            if (Days - _restBefore[Days] - votes[other] <= MostChanged && ChangedFrom(roster, other, least) is var changed && changed < least)
            {
                (turn, least) = (other, changed);
            }
        }

        foreach (var variant in roster)
        {
            (dayOf[_variants.DutyOf(variant)], turn) = (turn, Wrap(turn + _variants.CellsOf(variant)));
        }

        return least;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ChangedFrom(ReadOnlySpan<int> roster, int day, int enough)
    {
        var changed = 0;
        for (var place = 0; place < roster.Length && changed < enough; day = Wrap(day + _variants.CellsOf(roster[place++])))
        {
            changed += Changed(roster[place], day);
        }

        return changed;
    }
}
