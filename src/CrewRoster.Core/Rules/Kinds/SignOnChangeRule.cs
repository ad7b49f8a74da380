using CrewRoster.Core.Model;

namespace CrewRoster.Core.Rules.Kinds;

/// <summary>Broken when sign-on goes from one band of the day to another as listed.</summary>
internal sealed record SignOnChangeRule(IReadOnlyList<BandChange> Changes) : PairRule
{
    public override int Times(Link a, Link b) => Match(a, b) is null ? 0 : 1;

    public override Finding Explain(ReadOnlySpan<Link> ahead)
    {
        var (from, to) = Match(ahead[0], ahead[1])!;
        return Found("SIGN_ON_CHANGE", ahead[..2], ahead[1].SignOn, to.Start, Unit.MinuteOfDay,
            ("firstSignOn", ahead[0].SignOn), ("from", from.ToString()), ("to", to.ToString()));
    }

    private BandChange? Match(Link a, Link b)
    {
        for (var i = 0; i < Changes.Count; i++)
        {
            var change = Changes[i];
            if (change.From.Contains(a.SignOn) && change.To.Contains(b.SignOn) && a.IsTimedWith(b))
            {
                return change;
            }
        }

        return null;
    }
}

internal sealed record BandChange(TimeBand From, TimeBand To);
