using CrewRoster.Core.Model;

namespace CrewRoster.Core.Rules.Kinds;

/// <summary>Broken by each block of fewer rest days than this.</summary>
internal sealed record MinRestBlockRule(int Days) : PairRule
{
    public override int RestBlockNamed => Days;

    public override PairReading Reads => PairReading.Days;

    public override int Times(Link a, Link b) => a.RestDays > 0 && a.RestDays < Days ? 1 : 0;

    public override Finding Explain(ReadOnlySpan<Link> ahead) => Found("MIN_REST_BLOCK", ahead[..1], ahead[0].RestDays, Days, Unit.Days);
}
