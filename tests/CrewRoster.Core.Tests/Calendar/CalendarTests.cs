using CrewRoster.Core.Calendar;
using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;
using CrewRoster.Core.Rules.Kinds;
using CrewRoster.Core.Scoring;
using CrewRoster.Core.Tests.Support;
using CsCheck;
using static CrewRoster.Core.Tests.Support.MadeUp;

namespace CrewRoster.Core.Tests.Calendar;

public class CalendarTests
{
    [Fact]
    public void A_weekday_never_follows_a_Saturday()
    {
        Link[] cycle = [Duty("a").On("saturday 9:00-20:00"), Duty("b", "7:00", rest: 2).On("holiday 10:00-17:00")];

        Assert.Equal((0, Minutes("14:00")), (Paper("C11").Count(cycle), Strain.Of(cycle).ShortestRestMinutes));
    }

    [Fact]
    public void A_Saturday_can_follow_a_holiday()
    {
        var finding = Assert.Single(Paper("C11").Violations(Duty("a").On("holiday 9:00-20:00"), Duty("b", rest: 2).On("saturday 7:00-17:00"))).Finding;

        Assert.Equal(Minutes("11:00"), finding.Measured);
        Assert.Equal(["holiday", "saturday"], finding.DayTypes);
    }

    [Fact]
    public void No_rest_is_measured_to_a_duty_that_does_not_run()
    {
        var (a, b) = (Duty("a").On("saturday 9:00-23:00"), Duty("b").On("holiday off"));

        Assert.Equal(Minutes("16:00"), RestGap.Shortest(a, b, hard: true)?.Minutes);
        Assert.Null(RestGap.Shortest(Duty("a").On("weekday off", "saturday 9:00-17:00", "holiday off"), b, hard: true));
    }

    [Theory]
    [InlineData("평휴 휴평 휴휴", false, "Mon:own Fri:평휴 Sat:휴휴 Sun:휴평 eve:평휴 holiday:휴평")]
    [InlineData("평휴 휴평 휴휴", true, "Mon:own Fri:own Sat:평휴 Sun:휴평 eve:평휴 holiday:휴평")]
    [InlineData("평토 평휴 토휴 휴평 휴토 휴휴", false, "Mon:own Fri:평토 Sat:토휴 Sun:휴평 eve:평휴 holiday:휴평")]
    [InlineData("平休 休平 休休", false, "Mon:own Fri:平休 Sat:休休 Sun:休平 eve:平休 holiday:休平")]
    [InlineData("holiday", false, "Mon:own Fri:own Sat:own Sun:holiday eve:own holiday:holiday")]
    [InlineData("土休日", false, "Mon:own Fri:own Sat:土休日 Sun:土休日 eve:own holiday:土休日")]
    [InlineData("Saturday Sunday", false, "Mon:own Fri:own Sat:Saturday Sun:Sunday eve:own holiday:Sunday")]
    [InlineData("sunday holiday", false, "Mon:own Fri:own Sat:own Sun:sunday eve:own holiday:holiday")]
    public void A_date_takes_the_times_of_its_pair_or_else_of_its_type(string dayTypes, bool saturdayIsWeekday, string expected)
    {
        var names = dayTypes.Split(' ');
        var duty = Duty("a").On(saturdayIsWeekday ? Saturdays.AsGiven : Timetable.SaturdaysOf(names), [.. names.Select(name => $"{name} 8:00-16:00")]).Duty;
        (string Name, DayType Today, DayType Tomorrow)[] dates =
        [
            ("Mon", DayType.Weekday, DayType.Weekday), ("Fri", DayType.Weekday, DayType.Saturday), ("Sat", DayType.Saturday, DayType.Sunday),
            ("Sun", DayType.Sunday, DayType.Weekday), ("eve", DayType.Weekday, DayType.Holiday), ("holiday", DayType.Holiday, DayType.Weekday),
        ];

        Assert.Equal(expected, string.Join(' ', dates.Select(date => $"{date.Name}:{duty.On(date.Today, date.Tomorrow).Name.Replace("weekday", "own")}")));
    }

    [Fact]
    public void A_hard_limit_on_hours_takes_the_worst_week_and_a_week_has_one_Saturday()
    {
        Link[] cycle = [.. Table("dddddSS").Select(link => link.On("saturday 9:00-19:00"))];
        long Count(string hours, bool hard) => (new HoursInDaysRule(7, Measure.Work, Minutes(hours)) { Hard = hard }).For(cycle).Count(cycle);

        Assert.Equal((5, 0, 0), (Count("41:59", hard: true), Count("42:00", hard: true), Count("40:00", hard: false)));
    }

    [Fact]
    public void The_worst_rest_and_hours_are_those_of_some_real_dates() => Seeded.Roster.ForAll(roster =>
    {
        var links = Cycle.Unroll(roster, 2)[..3];
        if (links.Any(link => link.Duty.Timetable?.Anytime.Length > 0))
        {
            return;
        }

        var offsets = new Cycle(links).SignOnDays();
        int[] dates = [.. offsets.Concat(offsets.Select(day => day + 1)).Distinct()];
        var calendars = (
            from first in Enumerable.Range(0, 7)
            from holidays in Enumerable.Range(0, 1 << dates.Length)
            let type = new Func<int, DayType>(day => DayTypes.Of(new DateOnly(2027, 3, 1).AddDays(first + day), ((holidays >> Array.IndexOf(dates, day)) & 1) == 1))
            select links.Select((link, i) => link.Duty.On(type(offsets[i]), type(offsets[i] + 1))).ToArray()).ToList();
        var rests = calendars.Where(times => times[0].Runs && times[1].Runs).Select(times => (int?)(links[0].Cells * 1440) + times[1].SignOn - times[0].SignOff).ToList();

        Assert.Equal(calendars.Max(times => times.Sum(day => day.Work)), WorstHours.Of(links, Measure.Work));
        Assert.Equal((rests.Min(), rests.Max()), (RestGap.Shortest(links[0], links[1], true)?.Minutes, RestGap.Longest(links[0], links[1], true)?.Minutes));
    }, count: 200);
}
