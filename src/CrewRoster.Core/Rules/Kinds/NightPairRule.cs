using CrewRoster.Core.Model;

namespace CrewRoster.Core.Rules.Kinds;

/// <summary>Broken when a duty and the next each have this much night work or more.</summary>
internal sealed record NightPairRule(int NightMinutes) : PairRule
{
    public override int Times(Link a, Link b) => Math.Min(a.Night, b.Night) >= NightMinutes ? 1 : 0;

    public override Finding Explain(ReadOnlySpan<Link> ahead) => Found(
        "NIGHT_PAIR", ahead[..2], Math.Min(ahead[0].Night, ahead[1].Night), NightMinutes, Unit.Minutes,
        ("firstNight", ahead[0].Night), ("lastNight", ahead[1].Night));

    public override Forced? ForcedBy(Census census)
    {
        var (nights, duties) = (census.Links.Count(link => link.Night >= NightMinutes), census.Links.Count);
        return Force((2 * nights) - duties, "TOO_MANY_NIGHTS.pair", ("nights", nights), ("duties", duties), ("night", NightMinutes));
    }
}
