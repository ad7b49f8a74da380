using CrewRoster.Core.Model;
using CrewRoster.Core.Text;

namespace CrewRoster.Core.Rules.Kinds;

/// <summary>Broken by each overnight duty that has fewer rest days than this after it.</summary>
internal sealed record RestAfterOvernightRule(int Days) : PairRule
{
    public override int RestBlockNamed => Days;

    public override int Times(Link a, Link b) => (a.Days > 1 || EndsInRestDays(a) > 0) && WholeDaysOff(a) < Days ? 1 : 0;

    public override Finding Explain(ReadOnlySpan<Link> ahead) => Found("REST_AFTER_OVERNIGHT", ahead[..1], WholeDaysOff(ahead[0]), Days, Unit.Days);

    public override Message? Remedy(IReadOnlyList<Link> cycle) => new("REMEDY.more-crews");

    // In a week roster an overnight duty fills one cell, so the day on which it ends is among its link's rest days.
    private static int EndsInRestDays(Link link) => link.Duty.Slot is null ? 0 : DutyDefaults.MidnightsUpTo(link.SignOff);

    private static int WholeDaysOff(Link link) => Math.Max(0, link.RestDays - EndsInRestDays(link));
}
