using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;
using CrewRoster.Core.Rules.Kinds;

namespace CrewRoster.Core.Planning;

/// <summary>Turns pinned and forbidden successions into limits, and finds those that contradict each other.</summary>
internal sealed class OrderPins(IReadOnlyList<Link> links)
{
    private const int DutiesNamed = 6;

    private readonly Dictionary<string, string> next = [];
    private readonly Dictionary<string, string> previous = [];
    private readonly HashSet<(string From, string To)> forbidden = [];

    public IEnumerable<Rule> Limits()
    {
        if (next.Count > 0)
        {
            yield return new PinnedSuccessionRule(next) { Id = "pinned sequences" };
        }

        if (forbidden.Count > 0)
        {
            yield return new SuccessionRule([.. forbidden.Select(pair => new SuccessionPair(pair.From, pair.To))]) { Id = "forbidden successions" };
        }
    }

    /// <summary>Pins one succession, or says what it contradicts.</summary>
    public string? Pin(string from, string to)
    {
        if (next.TryGetValue(from, out var after))
        {
            return after == to ? null : $"Both {Words.Quote(after)} and {Words.Quote(to)} are pinned straight after {Words.Quote(from)}";
        }

        if (previous.TryGetValue(to, out var before))
        {
            return $"Both {Words.Quote(before)} and {Words.Quote(from)} are pinned straight before {Words.Quote(to)}";
        }

        if (Chain(to).Last() == from && Chain(to).ToList() is var loop && loop.Count < links.Count)
        {
            var named = string.Join(", ", loop.Take(DutiesNamed).Select(Words.Quote)) + (loop.Count > DutiesNamed ? ", ..." : "");
            return $"The pins close a cycle of only {loop.Count} of the {links.Count} duties ({named})";
        }

        (next[from], previous[to]) = (to, from);
        return null;
    }

    /// <summary>Forbids one succession, and says what that contradicts.</summary>
    public string? Forbid(string from, string to)
    {
        forbidden.Add((from, to));
        return next.GetValueOrDefault(from) == to ? $"{Words.Quote(from)} then {Words.Quote(to)} is both pinned and forbidden" : null;
    }

    /// <summary>Each chain of pinned duties, or lone duty, must be able to lead to another and to follow another.</summary>
    public IEnumerable<string> DeadEnds()
    {
        var chains = links.Where(link => forbidden.Count > 0 && !previous.ContainsKey(link.Id))
            .Select(link => new { First = link.Id, Last = Chain(link.Id).Last() }).ToList();
        foreach (var chain in chains)
        {
            var others = chains.Where(other => other != chain || chains.Count == 1);
            if (others.All(other => forbidden.Contains((chain.Last, other.First))))
            {
                yield return $"The pins leave no duty that may follow {Words.Quote(chain.Last)}";
            }

            if (others.All(other => forbidden.Contains((other.Last, chain.First))))
            {
                yield return $"The pins leave no duty that may come before {Words.Quote(chain.First)}";
            }
        }
    }

    private IEnumerable<string> Chain(string first)
    {
        for (var id = first; id is not null; id = next.GetValueOrDefault(id))
        {
            yield return id;
        }
    }
}
