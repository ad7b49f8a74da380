using CrewRoster.Core.Model;

namespace CrewRoster.Core.Rules.Kinds;

/// <summary>Broken when the work of a duty and the next differs by this much or more.</summary>
internal sealed record WorkDifferenceRule(int Minutes) : PairRule
{
    public override int Times(Link a, Link b) => Math.Abs(a.Work - b.Work) >= Minutes && a.IsTimedWith(b) ? 1 : 0;

    public override Finding Explain(ReadOnlySpan<Link> ahead) => Found(
        "WORK_DIFFERENCE", ahead[..2], Math.Abs(ahead[0].Work - ahead[1].Work), Minutes, Unit.Minutes,
        ("firstWork", ahead[0].Work), ("lastWork", ahead[1].Work));
}
