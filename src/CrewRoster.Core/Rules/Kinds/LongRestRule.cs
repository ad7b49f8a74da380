using CrewRoster.Core.Calendar;
using CrewRoster.Core.Model;

namespace CrewRoster.Core.Rules.Kinds;

/// <summary>Broken when the rest is as long as the work before it, plus a margin, or longer.</summary>
internal sealed record LongRestRule(int Margin) : PairRule
{
    public override int Times(Link a, Link b) => (Hard ? RestGap.Longest(a, b, Hard)?.Minutes : a.RestBefore(b)) >= a.Work + Margin && a.IsTimedWith(b) ? 1 : 0;

    public override Finding Explain(ReadOnlySpan<Link> ahead) =>
        Found("LONG_REST", RestGap.Longest(ahead[0], ahead[1], Hard), ahead[0].Work + Margin, ("work", ahead[0].Work));
}
