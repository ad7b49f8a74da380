using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;
using Google.Protobuf.Collections;

namespace CrewRoster.Server.Mapping;

/// <summary>Turns pinned sequences and forbidden successions into limits, and refuses those that contradict each other.</summary>
internal sealed class OrderPins(DutyList duties, Faults faults)
{
    private const int DutiesNamed = 6;

    private readonly Dictionary<string, string> next = [];
    private readonly Dictionary<string, string> previous = [];
    private readonly HashSet<(string From, string To)> forbidden = [];

    public List<Limit> Read(V1.Pins pins)
    {
        var before = faults.Count;
        foreach (var (path, sequence) in faults.Each("pins.sequences", pins.Sequences))
        {
            Pin($"{path}.duty_ids", sequence.DutyIds);
        }

        foreach (var (path, pair) in faults.Each("pins.forbidden", pins.Forbidden))
        {
            Forbid(path, pair.FromId, pair.ToId);
        }

        if (duties.IsSound && faults.Count == before && forbidden.Count > 0)
        {
            CheckForDeadEnds();
        }

        return [.. Rules().Select(rule => new Limit(rule))];
    }

    private IEnumerable<Rule> Rules()
    {
        if (next.Count > 0)
        {
            yield return new PinnedSuccessionRule(next) { Id = "pinned sequences", Hard = true };
        }

        if (forbidden.Count > 0)
        {
            var pairs = forbidden.Select(pair => new SuccessionPair(pair.From, pair.To));
            yield return new SuccessionRule([.. pairs]) { Id = "forbidden successions", Hard = true };
        }
    }

    private void Pin(string field, RepeatedField<string> ids)
    {
        if (ids.Count < 2)
        {
            faults.Add(field, $"A sequence needs two duties or more, and this has {ids.Count}.");
        }

        Duty? last = null;
        foreach (var (path, id) in faults.Each(field, ids))
        {
            var duty = duties.Find(path, id);
            if (last is not null && duty is not null && Link(last.Id, id) is { } contradiction)
            {
                faults.Add(path, $"{contradiction}; drop one of these pins.");
            }

            last = duty;
        }
    }

    /// <summary>Pins one succession, or says what it contradicts.</summary>
    private string? Link(string from, string to)
    {
        if (next.TryGetValue(from, out var after))
        {
            return after == to
                ? null
                : $"Both {Faults.Quote(after)} and {Faults.Quote(to)} are pinned straight after {Faults.Quote(from)}";
        }

        if (previous.TryGetValue(to, out var before))
        {
            return $"Both {Faults.Quote(before)} and {Faults.Quote(from)} are pinned straight before {Faults.Quote(to)}";
        }

        if (LastOfChain(to) == from && Chain(to).ToList() is var loop && loop.Count < duties.All.Count)
        {
            var named = string.Join(", ", loop.Take(DutiesNamed).Select(Faults.Quote)) + (loop.Count > DutiesNamed ? ", ..." : "");
            return $"The pins close a cycle of only {loop.Count} of the {duties.All.Count} duties ({named})";
        }

        (next[from], previous[to]) = (to, from);
        return null;
    }

    private void Forbid(string path, string from, string to)
    {
        if (!duties.HasBoth(path, from, to))
        {
            return;
        }

        forbidden.Add((from, to));
        if (next.GetValueOrDefault(from) == to)
        {
            faults.Add(path, $"{Faults.Quote(from)} then {Faults.Quote(to)} is both pinned and forbidden; drop one of these pins.");
        }
    }

    // Each chain of pinned duties, or lone duty, must be able to lead to another and to follow another.
    private void CheckForDeadEnds()
    {
        var chains = duties.All.Where(duty => !previous.ContainsKey(duty.Id))
            .Select(duty => (First: duty.Id, Last: LastOfChain(duty.Id))).ToList();
        foreach (var chain in chains)
        {
            var others = chains.Where(other => other != chain || chains.Count == 1);
            if (others.All(other => forbidden.Contains((chain.Last, other.First))))
            {
                faults.Add("pins.forbidden",
                    $"The pins leave no duty that may follow {Faults.Quote(chain.Last)}; allow at least one.");
            }

            if (others.All(other => forbidden.Contains((other.Last, chain.First))))
            {
                faults.Add("pins.forbidden",
                    $"The pins leave no duty that may come before {Faults.Quote(chain.First)}; allow at least one.");
            }
        }
    }

    private string LastOfChain(string first) => Chain(first).Last();

    private IEnumerable<string> Chain(string first)
    {
        for (var id = first; id is not null; id = next.GetValueOrDefault(id))
        {
            yield return id;
        }
    }
}
