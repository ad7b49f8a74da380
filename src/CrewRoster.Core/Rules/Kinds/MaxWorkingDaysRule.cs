using CrewRoster.Core.Model;
using CrewRoster.Core.Text;

namespace CrewRoster.Core.Rules.Kinds;

/// <summary>Broken at each duty from which more than this many days are worked without a rest day.</summary>
internal sealed record MaxWorkingDaysRule(int Days) : SpanRule
{
    // The duty after these need not be read: whichever it is, it adds a day.
    public override int Reach => Math.Max(1, Days);

    public override bool LimitsStretches => true;

    public override int? ShapeOf(Link link) => Stretch.ShapeOf(link);

    public override Outlook Look(ReadOnlySpan<Link> known)
    {
        var stretch = Stretch.From(known, Days);
        return stretch.Ends ? Outlook.BrokenIf(stretch.Days > Days) : stretch.Days >= Days ? Outlook.Broken : Outlook.Open;
    }

    public override Finding Explain(ReadOnlySpan<Link> ahead)
    {
        // Only the duties up to the first day too many are named, as a stretch can go on for ever.
        var (stretch, named) = (Stretch.From(ahead), Stretch.From(ahead, Days + 1).Duties);
        return Found(stretch.Ends ? "MAX_WORKING_DAYS" : "MAX_WORKING_DAYS.endless", ahead[..named], stretch.Ends ? stretch.Days : Days + 1, Days, Unit.Days);
    }

    // The duties that keep the rule fill at most the allowed days before each rest block.
    public override Forced? ForcedBy(Census census)
    {
        var room = (long)census.MostRestBlocks * Days;
        return Force(census.Links.Select(link => link.Days).Order().Count(days => (room -= days) < 0), "STRETCHES_TOO_LONG",
            ("days", census.Links.Sum(link => link.Days)), ("blocks", census.MostRestBlocks), ("limit", Days));
    }

    public override Message? Remedy(IReadOnlyList<Link> cycle) => new("REMEDY.more-crews");
}
