using CrewRoster.Core.Calendar;
using CrewRoster.Core.Model;

namespace CrewRoster.Core.Rules.Kinds;

/// <summary>
/// Broken when a rest is under the least, or is under the full length and is not repaid in time. Each reduced rest
/// needs a long one of its own, and the latest is repaid first.
/// </summary>
internal sealed record ReducedRestRule(int FullMinutes, int LeastMinutes, int RepaidMinutes, int WithinDays) : SpanRule
{
    public override int Reach => WithinDays + 2;

    public override int RestBlockNamed => RestGap.DaysFor(RepaidMinutes);

    public override int? ShapeOf(Link link) => null;

    public override Outlook Look(ReadOnlySpan<Link> known)
    {
        if (known.Length < 2 || !IsUnder(known, FullMinutes))
        {
            return known.Length < 2 ? Outlook.Open : Outlook.Kept;
        }

        if (IsUnder(known, LeastMinutes))
        {
            return Outlook.Broken;
        }

        for (int i = 1, owed = 1, day = known[0].Cells; day <= WithinDays; day += known[i++].Cells)
        {
            if (i + 1 == known.Length)
            {
                return Outlook.Open;
            }

            owed += IsUnder(known[i..], FullMinutes) ? 1 : RestGap.IsSurely(known[i], known[i + 1], RepaidMinutes, Hard) ? -1 : 0;
            if (owed == 0)
            {
                return Outlook.Kept;
            }
        }

        return Outlook.Broken;
    }

    public override Finding Explain(ReadOnlySpan<Link> ahead)
    {
        var rest = RestGap.Shortest(ahead[0], ahead[1], Hard)!.Value;
        var (key, limit) = rest.Minutes < LeastMinutes ? ("REDUCED_REST.too-short", LeastMinutes) : ("REDUCED_REST.not-repaid", FullMinutes);
        var finding = Found(key, ahead[..2], rest.Minutes, limit, Unit.Minutes, ("rest", rest.Describe()), ("repaid", RepaidMinutes), ("days", WithinDays));
        return finding with { DayTypes = rest.DayTypes };
    }

    private bool IsUnder(ReadOnlySpan<Link> pair, int minutes) => RestGap.IsUnder(pair[0], pair[1], minutes, Hard);
}
