using CrewRoster.Core.Model;
using CrewRoster.Core.Text;

namespace CrewRoster.Core.Rules.Kinds;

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

    public override PairReading Reads => PairReading.Ids;

    public override RosterForm? OnlyFor => RosterForm.Days;

    public override int Times(Link a, Link b) => nextInUse.TryGetValue(a.Id, out var next) && next == b.Id ? 0 : 1;

    public override Finding Explain(ReadOnlySpan<Link> ahead) => nextInUse.TryGetValue(ahead[0].Id, out var next)
        ? Found("CHANGED_SUCCESSION", ahead[..2], 1, 0, Unit.Count, ("inUse", next))
        : Found("CHANGED_SUCCESSION.new-duty", ahead[..2], 1, 0, Unit.Count);

    public override Message? Remedy(IReadOnlyList<Link> cycle) => null;
}
