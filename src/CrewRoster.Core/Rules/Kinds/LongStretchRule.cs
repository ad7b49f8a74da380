using CrewRoster.Core.Model;

namespace CrewRoster.Core.Rules.Kinds;

/// <summary>Broken once by each stretch of this many working days or more, at the duty that opens its last so many.</summary>
internal sealed record LongStretchRule(int Days) : SpanRule
{
    public override int Reach => Math.Max(1, Days);

    public override bool LimitsStretches => true;

    public override int? ShapeOf(Link link) => Stretch.ShapeOf(link);

    public override Outlook Look(ReadOnlySpan<Link> known)
    {
        // Only one duty of a stretch has enough days to go while the next has too few.
        var stretch = Stretch.From(known, known[0].Days + Days - 1);
        var afterFirst = stretch.Days - known[0].Days;
        return stretch.Ends ? Outlook.BrokenIf(stretch.Days >= Days && afterFirst < Days) : afterFirst >= Days - 1 ? Outlook.Kept : Outlook.Open;
    }

    public override Finding Explain(ReadOnlySpan<Link> ahead)
    {
        var stretch = Stretch.From(ahead);
        return Found("LONG_STRETCH_ENDS", ahead[..stretch.Duties], stretch.Days, Days, Unit.Days);
    }
}
