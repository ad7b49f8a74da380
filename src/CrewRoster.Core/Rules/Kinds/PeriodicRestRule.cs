using CrewRoster.Core.Calendar;
using CrewRoster.Core.Model;
using CrewRoster.Core.Text;

namespace CrewRoster.Core.Rules.Kinds;

/// <summary>Broken at each duty that opens a run of days in which no rest this long begins.</summary>
internal sealed record PeriodicRestRule(int Days, int Minutes) : SpanRule
{
    public override int Reach => Days + 1;

    public override int RestBlockNamed => RestGap.DaysFor(Minutes);

    public override int? ShapeOf(Link link) => null;

    public override Outlook Look(ReadOnlySpan<Link> known)
    {
        for (int i = 0, day = 0; EndsInTime(known[i], day); day += known[i++].Cells)
        {
            if (i + 1 == known.Length)
            {
                return Outlook.Open;
            }

            if (RestGap.IsSurely(known[i], known[i + 1], Minutes, Hard))
            {
                return Outlook.Kept;
            }
        }

        return Outlook.Broken;
    }

    public override Finding Explain(ReadOnlySpan<Link> ahead)
    {
        RestGap? longest = null;
        var rests = 0;
        for (var day = 0; EndsInTime(ahead[rests], day); day += ahead[rests++].Cells)
        {
            var rest = RestGap.Shortest(ahead[rests], ahead[rests + 1], Hard);
            longest = rest is null || rest?.Minutes <= longest?.Minutes ? longest : rest;
        }

        var duties = ahead[..(rests + 1)];
        return longest is { } best
            ? Found("PERIODIC_REST", duties, best.Minutes, Minutes, Unit.Minutes, ("days", Days), ("rest", best.Describe())) with { DayTypes = best.DayTypes }
            : Found("PERIODIC_REST.none", duties, 0, Minutes, Unit.Minutes, ("days", Days));
    }

    public override Message? Remedy(IReadOnlyList<Link> cycle) => new("REMEDY.more-crews");

    private bool EndsInTime(Link link, int day) =>
        day < Days && (day * Duty.MinutesPerDay) + (Hard ? link.LatestSignOff : link.SignOff) <= Days * Duty.MinutesPerDay;
}
