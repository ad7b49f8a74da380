using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;

namespace CrewRoster.Core.Weeks;

/// <summary>Broken by each duty of a listed id that has other rest days after it. In a grid they follow from its neighbours, so no range can hold them.</summary>
internal sealed record PinnedRestDaysRule(IReadOnlyDictionary<string, int> ById) : PairRule
{
    public override PairReading Reads => PairReading.Ids;

    public override int RestBlockNamed => ById.Values.Max();

    public override int Times(Link a, Link b) => ById.TryGetValue(a.Id, out var days) && days != a.RestDays ? 1 : 0;

    public override Finding Explain(ReadOnlySpan<Link> ahead) => Found("PINNED_REST_DAYS", ahead[..1], ahead[0].RestDays, ById[ahead[0].Id], Unit.Days);
}
