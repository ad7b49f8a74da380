using CrewRoster.Core.Model;
using CrewRoster.Core.Text;

namespace CrewRoster.Core.Rules.Kinds;

/// <summary>Broken by each overnight duty that has fewer rest days than this after it.</summary>
internal sealed record RestAfterOvernightRule(int Days) : PairRule
{
    public override int RestBlockNamed => Days;

    public override int Times(Link a, Link b) => a.Days > 1 && a.RestDays < Days ? 1 : 0;

    public override Finding Explain(ReadOnlySpan<Link> ahead) => Found("REST_AFTER_OVERNIGHT", ahead[..1], ahead[0].RestDays, Days, Unit.Days);

    public override Message? Remedy(IReadOnlyList<Link> cycle) => new("REMEDY.more-crews");
}
