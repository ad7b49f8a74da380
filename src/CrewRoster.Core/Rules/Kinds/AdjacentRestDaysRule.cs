using CrewRoster.Core.Model;

namespace CrewRoster.Core.Rules.Kinds;

/// <summary>Broken when a duty and the next both have rest days.</summary>
internal sealed record AdjacentRestDaysRule : PairRule
{
    public override PairReading Reads => PairReading.Days;

    public override int Times(Link a, Link b) => a.RestDays > 0 && b.RestDays > 0 ? 1 : 0;

    public override Finding Explain(ReadOnlySpan<Link> ahead) => Found("ADJACENT_REST_DAYS", ahead[..2], 1, 2, Unit.Count);
}
