using System.Runtime.CompilerServices;
using CrewRoster.Solvers.Genetic.Costs;
using CrewRoster.Solvers.Genetic.Evolution;
using CrewRoster.Solvers.Genetic.Support;

namespace CrewRoster.Solvers.Genetic.Cells;

/// <summary>
/// Cycle crossover, by days. A duty goes to the day that it has in the father, and so does each duty that it displaces.
/// Every cell is then as in one parent, so the pattern stays. With the cycle in use for a father, this undoes a change.
/// </summary>
internal sealed class CellCrossover(DutyVariants variants, CellsInUse inUse) : ICrossover
{
    private const int Rest = -1;

    private readonly int[] _day = new int[variants.DutyCount];
    private readonly int[] _fatherDay = new int[variants.DutyCount];
    private readonly int[] _dutyOn = new int[inUse.Days];
    private readonly Stack<int> _displaced = new(variants.DutyCount);

    public void Cross(Individual mother, Individual father, Span<int> child, ref Rng random)
    {
        inUse.Align(mother.Roster, _day);
        Array.Fill(_dutyOn, Rest);
        for (var duty = 0; duty < _day.Length; duty++)
        {
            Cover(duty, duty);
        }

        if (father != mother)
        {
            inUse.Align(father.Roster, _fatherDay);
            Inherit(_fatherDay, ref random);
        }

        while (inUse.LimitsChanges && random.Below(2) == 0)
        {
            Inherit(inUse.Home.Span, ref random);
        }

        if (!TryReadOut(child))
        {
            mother.Roster.CopyTo(child);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Inherit(ReadOnlySpan<int> days, ref Rng random)
    {
        var (chosen, differing) = (Rest, 0);
        for (var duty = 0; duty < days.Length; duty++)
        {
            chosen = days[duty] != _day[duty] && random.Below(++differing) == 0 ? duty : chosen;
        }

        for (Lift(chosen); _displaced.TryPop(out var duty); Cover(duty, duty))
        {
            _day[duty] = days[duty];
            for (var cell = 0; cell < DaysOf(duty); cell++)
            {
                Lift(_dutyOn[inUse.Wrap(_day[duty] + cell)]);
            }
        }
    }

    private void Lift(int duty)
    {
        if (duty != Rest)
        {
            Cover(duty, Rest);
            _displaced.Push(duty);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Cover(int duty, int with)
    {
        for (var cell = 0; cell < DaysOf(duty); cell++)
        {
            _dutyOn[inUse.Wrap(_day[duty] + cell)] = with;
        }
    }

    /// <summary>False if some duty would have rest days that it may not.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryReadOut(Span<int> child)
    {
        for (int place = 0, duty = 0; place < child.Length; place++)
        {
            var (day, rest) = (inUse.Wrap(_day[duty] + DaysOf(duty)), 0);
            for (; _dutyOn[day] == Rest; day = inUse.Wrap(day + 1))
            {
                rest++;
            }

            if (variants.With(duty, rest) is not { } variant)
            {
                return false;
            }

            (child[place], duty) = (variant, _dutyOn[day]);
        }

        return true;
    }

    private int DaysOf(int duty) => variants.DaysOf(variants.Own[duty]);
}
