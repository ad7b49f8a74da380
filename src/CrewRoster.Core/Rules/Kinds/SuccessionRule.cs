using CrewRoster.Core.Model;
using CrewRoster.Core.Text;

namespace CrewRoster.Core.Rules.Kinds;

/// <summary>Charges for each listed pair, so many times. A pair is listed at most once.</summary>
internal sealed record SuccessionRule : PairRule
{
    // Keyed by one id at a time: most duties miss at the first step, and strings alone get the fast hash.
    private readonly Dictionary<string, Dictionary<string, int>> timesByPair;

    public SuccessionRule(IReadOnlyList<SuccessionPair> pairs)
    {
        Pairs = pairs;
        MostTimes = pairs.Select(pair => pair.Times).DefaultIfEmpty().Max();
        timesByPair = pairs.GroupBy(pair => pair.FromId)
            .ToDictionary(from => from.Key, from => from.ToDictionary(pair => pair.ToId, pair => pair.Times));
    }

    public IReadOnlyList<SuccessionPair> Pairs { get; }

    public override int MostTimes { get; }

    public override PairReading Reads => PairReading.Ids;

    public override int Times(Link a, Link b) =>
        timesByPair.TryGetValue(a.Id, out var after) && after.TryGetValue(b.Id, out var times) ? times : 0;

    public override Finding Explain(ReadOnlySpan<Link> ahead) => Found("SUCCESSION", ahead[..2], Times(ahead), 0, Unit.Count);

    // A price list may well charge for every pair.
    public override Message? Remedy(IReadOnlyList<Link> cycle) => null;
}

internal sealed record SuccessionPair(string FromId, string ToId, int Times = 1);
