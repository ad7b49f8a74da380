using CrewRoster.Core.Model;

namespace CrewRoster.Core.Rules.Kinds;

/// <summary>Broken when the duty after a rest day signs on early.</summary>
internal sealed record EarlyAfterRestRule(int BeforeMinute) : PairRule
{
    public override int Times(Link a, Link b) => a.RestDays > 0 && b.SignOn < BeforeMinute && !b.Untimed ? 1 : 0;

    public override Finding Explain(ReadOnlySpan<Link> ahead) => Found("EARLY_AFTER_REST", ahead[..2], ahead[1].SignOn, BeforeMinute, Unit.MinuteOfDay);
}
