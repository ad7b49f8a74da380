using CrewRoster.Core.Calendar;
using CrewRoster.Core.Model;

namespace CrewRoster.Core.Rules.Kinds;

/// <summary>Broken when the rest is no longer than the work before it, plus a margin.</summary>
internal sealed record ShortRestRule(int Margin = 0) : PairRule
{
    public override int Times(Link a, Link b) => RestGap.IsUnder(a, b, a.Work + Margin + 1, Hard) ? 1 : 0;

    public override Finding Explain(ReadOnlySpan<Link> ahead) =>
        Found("SHORT_REST", RestGap.Shortest(ahead[0], ahead[1], Hard), ahead[0].Work + Margin, ("work", ahead[0].Work));
}
