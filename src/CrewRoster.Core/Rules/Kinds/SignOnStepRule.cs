using CrewRoster.Core.Model;

namespace CrewRoster.Core.Rules.Kinds;

/// <summary>Broken when a duty signs on this much earlier or later in the day than the one-day duty on the day before.</summary>
internal sealed record SignOnStepRule(int? EarlierMinutes, int? LaterMinutes) : PairRule
{
    /// <summary>Whether a tied pair counts too, though no order can change its step.</summary>
    public bool InsideTies { get; init; }

    public override int Times(Link a, Link b) =>
        a.Cells == 1 && (a.SignOn - b.SignOn >= EarlierMinutes || b.SignOn - a.SignOn >= LaterMinutes)
        && a.IsTimedWith(b) && (InsideTies || !a.IsTiedTo(b)) ? 1 : 0;

    public override Finding Explain(ReadOnlySpan<Link> ahead)
    {
        var step = ahead[1].SignOn - ahead[0].SignOn;
        var (key, limit) = step < 0 ? ("SIGN_ON_STEP.earlier", EarlierMinutes) : ("SIGN_ON_STEP.later", LaterMinutes);
        return Found(key, ahead[..2], Math.Abs(step), limit ?? 0, Unit.Minutes, ("firstSignOn", ahead[0].SignOn), ("lastSignOn", ahead[1].SignOn));
    }
}
