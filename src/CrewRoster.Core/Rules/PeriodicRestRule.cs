using CrewRoster.Core.Model;

namespace CrewRoster.Core.Rules;

/// <summary>Broken at each duty that opens a run of days in which no rest this long begins.</summary>
internal sealed record PeriodicRestRule(int Days, int Minutes) : Rule
{
    public override int Reach => Days + 1;

    public override int Times(ReadOnlySpan<Duty> ahead)
    {
        for (int i = 0, day = 0; EndsInTime(ahead[i], day); day += ahead[i++].Cells)
        {
            if (RestGap.Least(ahead[i], ahead[i + 1], Hard) >= Minutes)
            {
                return 0;
            }
        }

        return 1;
    }

    public override Finding Explain(ReadOnlySpan<Duty> ahead)
    {
        RestGap? longest = null;
        var rests = 0;
        for (var day = 0; EndsInTime(ahead[rests], day); day += ahead[rests++].Cells)
        {
            var rest = RestGap.Shortest(ahead[rests], ahead[rests + 1], Hard);
            longest = rest.Minutes <= longest?.Minutes ? longest : rest;
        }

        var found = longest is null ? "no rest" : $"at best {longest}";
        var message = $"In the {Words.Count(Days, "day")} from {ahead[0].Id} there is {found}; {Id} needs {Words.Hours(Minutes)}";
        return new(rests + 1, longest?.Minutes ?? 0, Minutes, Unit.Minutes, message) { DayTypes = longest?.DayTypes ?? [] };
    }

    private bool EndsInTime(Duty duty, int day) =>
        day < Days && (day * Duty.MinutesPerDay) + (Hard ? duty.LatestSignOff : duty.SignOff) <= Days * Duty.MinutesPerDay;
}
