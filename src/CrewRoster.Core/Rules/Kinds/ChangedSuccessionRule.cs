using CrewRoster.Core.Model;
using CrewRoster.Core.Text;

namespace CrewRoster.Core.Rules.Kinds;

/// <summary>Broken by each succession that the roster in use does not have.</summary>
internal sealed record ChangedSuccessionRule : PairRule
{
    public ChangedSuccessionRule(IReadOnlyList<string> dutyIds) => (DutyIds, NextInUse) = (dutyIds, Successors(dutyIds, _ => ""));

    public IReadOnlyList<string> DutyIds { get; }

    public override PairReading Reads => PairReading.Ids;

    public override RosterForm? OnlyFor => RosterForm.Days;

    private Dictionary<string, string> NextInUse { get; init; }

    /// <summary>Each group's last duty is followed by its own first.</summary>
    public override Rule For(IReadOnlyList<Link> links)
    {
        var groups = links.Where(link => link.Duty.Group.Length > 0).DistinctBy(link => link.Id).ToDictionary(link => link.Id, link => link.Duty.Group);
        return groups.Count == 0 ? this : this with { NextInUse = Successors(DutyIds, id => groups.GetValueOrDefault(id, "")) };
    }

    public override int Times(Link a, Link b) => NextInUse.TryGetValue(a.Id, out var next) && next == b.Id ? 0 : 1;

    public override Finding Explain(ReadOnlySpan<Link> ahead) => NextInUse.TryGetValue(ahead[0].Id, out var next)
        ? Found("CHANGED_SUCCESSION", ahead[..2], 1, 0, Unit.Count, ("inUse", next))
        : Found("CHANGED_SUCCESSION.new-duty", ahead[..2], 1, 0, Unit.Count);

    public override Message? Remedy(IReadOnlyList<Link> cycle) => null;

    private static Dictionary<string, string> Successors(IReadOnlyList<string> ids, Func<string, string> groupOf) =>
        ids.GroupBy(groupOf).SelectMany(cycle => cycle.Zip(cycle.Skip(1).Append(cycle.First()))).ToDictionary();
}
