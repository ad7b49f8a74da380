using CrewRoster.Core.Model;

namespace CrewRoster.Core.Rules.Kinds;

/// <summary>
/// Broken at each duty that opens more chosen duties in a row than the most, and by each run of fewer than the least,
/// at the duty before it. A rest day ends a run, unless runs go through rest days.
/// </summary>
internal sealed record ClassRunRule(DutyChoice Duties, int Min, int? Max, bool ThroughRestDays = false) : SpanRule
{
    public override int Reach => Math.Max(Min, Max ?? 0) + 1;

    public override int? ShapeOf(Link link) => (Duties.Has(link) ? 1 : 0) + (Parts(link) ? 2 : 0);

    public override Outlook Look(ReadOnlySpan<Link> known)
    {
        if (Duties.Has(known[0]) && (Max == 0 || !Parts(known[0])))
        {
            var (length, ends) = Run(known, (Max ?? 0) + 1);
            return Max is null || length > Max || ends ? Outlook.BrokenIf(length > Max) : Outlook.Open;
        }

        var next = Run(known[1..], Min);
        return Min < 2 || next.Length >= Min || next.Ends ? Outlook.BrokenIf(next.Length > 0 && next.Length < Min) : Outlook.Open;
    }

    public override Finding Explain(ReadOnlySpan<Link> ahead)
    {
        if (Max is { } most && Run(ahead, most + 1).Length > most)
        {
            return Found("CLASS_RUN.long", ahead[..(most + 1)], most + 1, most, Unit.Count, ("class", Duties.Name));
        }

        var length = Run(ahead[1..], Min).Length;
        return Found("CLASS_RUN.short", ahead[..(length + 1)], length, Min, Unit.Count, ("class", Duties.Name));
    }

    // Each run ends at another duty or a block of rest days.
    public override Forced? ForcedBy(Census census)
    {
        var chosen = census.Links.Count(Duties.Has);
        var runs = census.Links.Count - chosen + (ThroughRestDays ? 0 : census.MostRestBlocks);
        return Max is { } most
            ? Force(chosen - (runs * most), "TOO_MANY_OF_A_CLASS", ("chosen", chosen), ("duties", census.Links.Count), ("class", Duties.Name), ("limit", most))
            : null;
    }

    private bool Parts(Link link) => !ThroughRestDays && link.RestDays > 0;

    private (int Length, bool Ends) Run(ReadOnlySpan<Link> known, int upTo)
    {
        var length = 0;
        while (length < upTo && length < known.Length)
        {
            if (!Duties.Has(known[length]) || Parts(known[length++]))
            {
                return (length, true);
            }
        }

        return (length, false);
    }
}
