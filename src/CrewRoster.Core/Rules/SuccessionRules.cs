using CrewRoster.Core.Model;

namespace CrewRoster.Core.Rules;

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

    public override int Times(Duty a, Duty b) =>
        timesByPair.TryGetValue(a.Id, out var after) && after.TryGetValue(b.Id, out var times) ? times : 0;

    public override Finding Explain(ReadOnlySpan<Duty> ahead) => new(2, Times(ahead), 0, Unit.Count,
        $"{ahead[1].Id} follows {ahead[0].Id}; {Id} charges for that {Words.Count(Times(ahead), "time")}");
}

internal sealed record SuccessionPair(string FromId, string ToId, int Times = 1);

/// <summary>Broken by each succession that the roster in use does not have.</summary>
internal sealed record ChangedSuccessionRule : PairRule
{
    private readonly Dictionary<string, string> nextInUse;

    public ChangedSuccessionRule(IReadOnlyList<string> dutyIds)
    {
        DutyIds = dutyIds;
        nextInUse = dutyIds.Index().ToDictionary(duty => duty.Item, duty => dutyIds[(duty.Index + 1) % dutyIds.Count]);
    }

    public IReadOnlyList<string> DutyIds { get; }

    public override int Times(Duty a, Duty b) => nextInUse.TryGetValue(a.Id, out var next) && next == b.Id ? 0 : 1;

    public override Finding Explain(ReadOnlySpan<Duty> ahead)
    {
        var inUse = nextInUse.TryGetValue(ahead[0].Id, out var next) ? $"has {next} there" : $"does not have {ahead[0].Id}";
        return new(2, 1, 0, Unit.Count,
            $"{ahead[1].Id} follows {ahead[0].Id}, but the roster in use {inUse}; {Id} charges for each change");
    }
}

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

    public override int Times(Duty a, Duty b) =>
        (next.TryGetValue(a.Id, out var pinned) ? pinned != b.Id : followers.Contains(b.Id)) ? 1 : 0;

    public override Finding Explain(ReadOnlySpan<Duty> ahead) =>
        new(2, 1, 0, Unit.Count, $"{ahead[1].Id} follows {ahead[0].Id}, which breaks a pinned sequence");
}
