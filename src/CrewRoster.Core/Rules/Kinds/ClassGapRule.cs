using CrewRoster.Core.Model;

namespace CrewRoster.Core.Rules.Kinds;

/// <summary>Broken by each chosen duty from whose sign-on there are too few or too many days to the next chosen one's.</summary>
internal sealed record ClassGapRule(DutyChoice Duties, int MinDays, int? MaxDays) : SpanRule
{
    public override int Reach => Math.Max(MinDays, MaxDays ?? 0) + 1;

    public override int? ShapeOf(Link link) => (link.Cells * 2) + (Duties.Has(link) ? 1 : 0);

    public override int? Gist(ReadOnlySpan<Link> known) => Gap(known, int.MaxValue).Days;

    public override Outlook Look(ReadOnlySpan<Link> known)
    {
        if (!Duties.Has(known[0]))
        {
            return Outlook.Kept;
        }

        var (days, _, found) = Gap(known, MaxDays ?? (MinDays - 1));
        return found ? Outlook.BrokenIf(days < MinDays) : days > (MaxDays ?? (MinDays - 1)) ? Outlook.BrokenIf(MaxDays is not null) : Outlook.Open;
    }

    public override Finding Explain(ReadOnlySpan<Link> ahead)
    {
        var (days, next, found) = Gap(ahead, int.MaxValue);
        return found && days < MinDays
            ? Found("CLASS_GAP.short", ahead[..(next + 1)], days, MinDays, Unit.Days, ("class", Duties.Name))
            : Found(found ? "CLASS_GAP.long" : "CLASS_GAP.endless", ahead[..1], days, MaxDays ?? 0, Unit.Days, ("class", Duties.Name));
    }

    public override Forced? ForcedBy(Census census)
    {
        var chosen = census.Links.Count(Duties.Has);
        var fits = chosen == 0 || (chosen * MinDays <= census.Days && !(chosen * MaxDays < census.Days));
        return Force(fits ? 0 : 1, "GAPS_OUT_OF_RANGE", ("chosen", chosen), ("class", Duties.Name), ("days", census.Days));
    }

    /// <summary>The days to the next chosen duty and its place, unless the links or the days asked about run out first.</summary>
    private (int Days, int Next, bool Found) Gap(ReadOnlySpan<Link> known, int upToDays)
    {
        var (days, next) = (known[0].Cells, 1);
        for (; days <= upToDays && next < known.Length; days += known[next++].Cells)
        {
            if (Duties.Has(known[next]))
            {
                return (days, next, true);
            }
        }

        return (days, next, false);
    }
}
