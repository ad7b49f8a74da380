using CrewRoster.Core.Calendar;
using CrewRoster.Core.Model;

namespace CrewRoster.Core.Rules.Kinds;

/// <summary>Broken when the rest is under so many minutes.</summary>
internal sealed record MinRestRule(int Minutes) : PairRule
{
    public override int RestBlockNamed => RestGap.DaysFor(Minutes);

    public override int Times(Link a, Link b) => RestGap.IsUnder(a, b, Minutes, Hard) ? 1 : 0;

    public override Finding Explain(ReadOnlySpan<Link> ahead) => Found("MIN_REST", RestGap.Shortest(ahead[0], ahead[1], Hard), Minutes);
}
