using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;

namespace CrewRoster.Core.Calendar;

/// <summary>The most hours that duties in a row come to, on any dates that a calendar can have.</summary>
internal static class WorstHours
{
    public static bool Exceed(ReadOnlySpan<Link> links, Measure measure, long limit)
    {
        long ceiling = 0;
        foreach (var link in links)
        {
            ceiling += Longest(link.Duty.Timetable is { } timetable ? timetable.Given : [], measure, measure.Of(link));
        }

        return ceiling > limit && Of(links, measure) > limit;
    }

    public static int Of(ReadOnlySpan<Link> links, Measure measure)
    {
        var most = 0;
        for (var first = 0; first < DayTypes.Week; first++)
        {
            // The most so far, if the next duty's date is an ordinary one, and if it is a public holiday.
            var (ordinary, holiday, day) = (0, 0, first);
            foreach (var link in links)
            {
                int Then(bool holidayFollows) => Math.Max(
                    ordinary + On(link.Duty, day, false, holidayFollows, measure), holiday + On(link.Duty, day, true, holidayFollows, measure));
                var (beforeOrdinary, beforeHoliday) = (Then(false), Then(true));
                var either = Math.Max(beforeOrdinary, beforeHoliday);
                (ordinary, holiday) = link.Cells == 1 ? (beforeOrdinary, beforeHoliday) : (either, either);
                day += link.Cells;
            }

            most = Math.Max(most, Math.Max(ordinary, holiday));
        }

        return most;
    }

    /// <summary>Bounds on a duty's part in <see cref="Of"/>. They differ only if it fills one day, and its times depend on the next.</summary>
    public static (int Least, int Most) Share(Duty duty, int day, Measure measure)
    {
        var (least, most) = (0, 0);
        foreach (var isHoliday in (ReadOnlySpan<bool>)[false, true])
        {
            var (beforeOrdinary, beforeHoliday) = (On(duty, day, isHoliday, false, measure), On(duty, day, isHoliday, true, measure));
            (least, most) = (Math.Max(least, Math.Min(beforeOrdinary, beforeHoliday)), Math.Max(most, Math.Max(beforeOrdinary, beforeHoliday)));
        }

        return (duty.Days > 1 ? most : least, most);
    }

    /// <summary>The fewest that a duty has on any date.</summary>
    public static int Least(Duty duty, Measure measure) =>
        Enumerable.Range(0, DayPair.Count).Min(index => measure.Of(duty.On(DayPair.At(index))));

    private static int On(Duty duty, int day, bool isHoliday, bool holidayFollows, Measure measure) =>
        Longest(duty.Timetable?.Anytime, measure, measure.Of(duty.On(DayTypes.Of(day, isHoliday), DayTypes.Of(day + 1, holidayFollows))));

    private static int Longest(ReadOnlySpan<DayTimes> all, Measure measure, int atLeast)
    {
        foreach (ref readonly var times in all)
        {
            atLeast = Math.Max(atLeast, measure.Of(times));
        }

        return atLeast;
    }
}
