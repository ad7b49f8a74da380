using CrewRoster.Core.Model;

namespace CrewRoster.Core.Rules.Kinds;

/// <summary>Broken at each place where duties of these classes and rest days come in this order.</summary>
internal sealed record ForbiddenSequenceRule : SpanRule
{
    public const string Rest = "rest";
    public const string AnyDuty = "any";

    // Rest days that open the sequence belong to a link before it, of any class.
    private readonly (DutyChoice Duties, int RestDays)[] steps;
    private readonly bool opensWithRest;

    public ForbiddenSequenceRule(IReadOnlyList<string> items)
    {
        (Items, opensWithRest) = (items, items[0] == Rest);
        List<(DutyChoice Duties, int RestDays)> links = opensWithRest ? [(DutyChoice.All, 0)] : [];
        foreach (var item in items)
        {
            if (item == Rest)
            {
                links[^1] = (links[^1].Duties, links[^1].RestDays + 1);
            }
            else
            {
                links.Add((item == AnyDuty ? DutyChoice.All : new(item), 0));
            }
        }

        steps = [.. links];
    }

    public IReadOnlyList<string> Items { get; }

    public override int Reach => steps.Length;

    public override int? ShapeOf(Link link) => Enumerable.Range(0, steps.Length).Sum(step => Fits(link, step) ? 1 << step : 0);

    public override Outlook Look(ReadOnlySpan<Link> known)
    {
        for (var step = 0; step < steps.Length; step++)
        {
            if (step == known.Length || !Fits(known[step], step))
            {
                return step == known.Length ? Outlook.Open : Outlook.Kept;
            }
        }

        return Outlook.Broken;
    }

    public override Finding Explain(ReadOnlySpan<Link> ahead) => Found("FORBIDDEN_SEQUENCE", ahead[..Reach], 1, 0, Unit.Count, ("sequence", Items));

    // At either end, more rest days still hold the sequence.
    private bool Fits(Link link, int step) => steps[step].Duties.Has(link)
        && (step == steps.Length - 1 || (step == 0 && opensWithRest) ? link.RestDays >= steps[step].RestDays : link.RestDays == steps[step].RestDays);
}
