using CrewRoster.Core.Model;

namespace CrewRoster.Core.Rules.Kinds;

/// <summary>Broken by each stretch of fewer working days than this. It is charged at the duty before the stretch.</summary>
internal sealed record MinWorkingDaysRule(int Days) : SpanRule
{
    public override int Reach => Math.Max(1, Days);

    public override int? ShapeOf(Link link) => Stretch.ShapeOf(link);

    public override Outlook Look(ReadOnlySpan<Link> known)
    {
        if (known[0].RestDays == 0)
        {
            return Outlook.Kept;
        }

        // A stretch that goes on past these days gains at least one more.
        var stretch = Stretch.From(known[1..], Days - 1);
        return stretch.Ends ? Outlook.BrokenIf(stretch.Days < Days) : stretch.Days >= Days - 1 ? Outlook.Kept : Outlook.Open;
    }

    public override Finding Explain(ReadOnlySpan<Link> ahead)
    {
        var stretch = Stretch.From(ahead[1..]);
        return Found("MIN_WORKING_DAYS", ahead[..(1 + stretch.Duties)], stretch.Days, Days, Unit.Days);
    }
}
