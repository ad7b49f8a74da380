using CrewRoster.Core.Calendar;
using CrewRoster.Core.Model;

namespace CrewRoster.Core.Rules.Kinds;

/// <summary>Broken when the rest is under so many minutes. A rest inside a tie may have a minimum of its own, or 0 for none.</summary>
internal sealed record MinRestRule(int Minutes, int? TiedMinutes = null) : PairRule
{
    public override int RestBlockNamed => RestGap.DaysFor(Minutes);

    public override int Times(Link a, Link b) =>
        (IsAway(a, b) ? TiedMinutes > 0 && RestGap.IsUnder(a, b, TiedMinutes.Value, Hard) : RestGap.IsUnder(a, b, Minutes, Hard)) ? 1 : 0;

    public override Finding Explain(ReadOnlySpan<Link> ahead)
    {
        var (key, limit) = IsAway(ahead[0], ahead[1]) ? ("MIN_REST.in-tie", TiedMinutes!.Value) : ("MIN_REST", Minutes);
        return Found(key, RestGap.Shortest(ahead[0], ahead[1], Hard), limit);
    }

    private bool IsAway(Link a, Link b) => TiedMinutes is not null && a.IsTiedTo(b);
}
