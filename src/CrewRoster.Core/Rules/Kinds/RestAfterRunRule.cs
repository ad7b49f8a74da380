using CrewRoster.Core.Calendar;
using CrewRoster.Core.Model;
using CrewRoster.Core.Text;

namespace CrewRoster.Core.Rules.Kinds;

/// <summary>
/// Broken when so many chosen duties in a row, with no rest day between them, are followed by too few rest days or too
/// short a rest. At the end only, a run may go on instead.
/// </summary>
internal sealed record RestAfterRunRule(DutyChoice Duties, int Length, int RestDays, int Minutes, bool AtEndOnly = false) : SpanRule
{
    public override int Reach => Length + 1;

    public override int RestBlockNamed => Math.Max(RestDays, RestGap.DaysFor(Minutes));

    public override int? ShapeOf(Link link) => Minutes > 0 ? null : Duties.Has(link) ? 1 + Math.Min(link.RestDays, Math.Max(1, RestDays)) : 0;

    public override Outlook Look(ReadOnlySpan<Link> known)
    {
        for (var i = 0; i < Math.Min(Length, known.Length); i++)
        {
            if (!Duties.Has(known[i]) || (i < Length - 1 && known[i].RestDays > 0))
            {
                return Outlook.Kept;
            }
        }

        if (known.Length < Length)
        {
            return Outlook.Open;
        }

        var last = known[Length - 1];
        var (mayGoOn, tooFewDays) = (AtEndOnly && last.RestDays == 0, last.RestDays < RestDays);
        if (known.Length == Length)
        {
            return !mayGoOn && (tooFewDays || Minutes == 0) ? Outlook.BrokenIf(tooFewDays) : Outlook.Open;
        }

        var next = known[Length];
        return Outlook.BrokenIf(!(mayGoOn && Duties.Has(next)) && (tooFewDays || (Minutes > 0 && RestGap.IsUnder(last, next, Minutes, Hard))));
    }

    public override Finding Explain(ReadOnlySpan<Link> ahead)
    {
        var last = ahead[Length - 1];
        if (last.RestDays < RestDays)
        {
            return Found("REST_AFTER_RUN.days", ahead[..Length], last.RestDays, RestDays, Unit.Days, ("class", Duties.Name), ("length", Length));
        }

        var rest = RestGap.Shortest(last, ahead[Length], Hard)!.Value;
        var finding = Found("REST_AFTER_RUN.hours", ahead[..Reach], rest.Minutes, Minutes, Unit.Minutes,
            ("class", Duties.Name), ("length", Length), ("rest", rest.Describe()));
        return finding with { DayTypes = rest.DayTypes };
    }

    public override Message? Remedy(IReadOnlyList<Link> cycle) => new("REMEDY.more-crews");
}
