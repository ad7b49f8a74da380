using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;
using CrewRoster.Core.Rules.Kinds;

namespace CrewRoster.Core.Scoring;

/// <summary>More breaks of so many days are better, so a guard counts the duties that have none after them.</summary>
internal sealed record NoBreakRule(int Days) : PairRule
{
    public override PairReading Reads => PairReading.Days;

    public override int Times(Link a, Link b) => a.RestDays < Days ? 1 : 0;

    public override Finding Explain(ReadOnlySpan<Link> ahead) => new MinRestBlockRule(Days) { Id = Id }.Explain(ahead);
}
