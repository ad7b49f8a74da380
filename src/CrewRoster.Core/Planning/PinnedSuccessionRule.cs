using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;

namespace CrewRoster.Core.Planning;

/// <summary>Broken by each succession that parts a duty from the one pinned after it or before it.</summary>
internal sealed record PinnedSuccessionRule : PairRule
{
    private readonly Dictionary<string, string> next;
    private readonly HashSet<string> followers;

    public PinnedSuccessionRule(IReadOnlyDictionary<string, string> nextById)
    {
        next = new(nextById);
        followers = [.. nextById.Values];
    }

    public override PairReading Reads => PairReading.Ids;

    public override int Times(Link a, Link b) =>
        (next.TryGetValue(a.Id, out var pinned) ? pinned != b.Id : followers.Contains(b.Id)) ? 1 : 0;

    public override Finding Explain(ReadOnlySpan<Link> ahead) => Found("PINNED_SUCCESSION", ahead[..2], 1, 0, Unit.Count);
}
