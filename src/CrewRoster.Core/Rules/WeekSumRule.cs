using CrewRoster.Core.Model;
using CrewRoster.Core.Text;

namespace CrewRoster.Core.Rules;

/// <summary>
/// A rule that is broken by each calendar week whose duties add up to too much. It is charged at the duty before the
/// week, and a duty counts in the week in which it signs on.
/// </summary>
internal abstract record WeekSumRule : SpanRule
{
    public sealed override int Reach => Slot.Week + 1;

    public sealed override RosterForm? OnlyFor => RosterForm.Weeks;

    public abstract int Max { get; }

    /// <summary>Never negative, and independent of the link's rest days.</summary>
    public abstract int Value(Link link);

    public sealed override Outlook Look(ReadOnlySpan<Link> known)
    {
        var (total, _, ends) = Week(known);
        return total > Max || ends ? Outlook.BrokenIf(total > Max) : Outlook.Open;
    }

    // Some week is at least the average.
    public sealed override Forced? ForcedBy(Census census) =>
        Force(census.Links.Sum(link => (long)Value(link)) * Slot.Week > (long)Max * census.Days ? 1 : 0, "WEEKS_TOO_FULL", ("weeks", census.Days / Slot.Week));

    public sealed override Message? Remedy(IReadOnlyList<Link> cycle) => new("REMEDY.more-crews");

    /// <summary>The most that any calendar week of a cycle adds up to.</summary>
    public int Most(IReadOnlyList<Link> cycle)
    {
        var unrolled = Cycle.Unroll(cycle, Reach);
        return Enumerable.Range(0, cycle.Count).Max(place => Week(unrolled.AsSpan(place)).Total);
    }

    /// <summary>The week that opens after the first link, as far as it is known. It has no duties if none opens there.</summary>
    protected (int Total, int Duties, bool Ends) Week(ReadOnlySpan<Link> known)
    {
        var day = known[0].Duty.Slot!.DayOfCalendarWeek + known[0].Cells;
        if (day < Slot.Week)
        {
            return (0, 0, true);
        }

        var (total, next) = (0, 1);
        for (day %= Slot.Week; day < Slot.Week && next < known.Length; day += known[next++].Cells)
        {
            total += Value(known[next]);
        }

        return (total, next - 1, day >= Slot.Week);
    }
}
