using CrewRoster.Core.Calendar;
using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;
using CrewRoster.Core.Rules.Kinds;
using CsCheck;

namespace CrewRoster.Core.Tests.Support;

/// <summary>Random rosters and rules, the same on every run.</summary>
internal static class Seeded
{
    private static readonly string[] DayTypes = ["holiday", "saturday", "weekday-holiday", "holiday-weekday", "sunday", "fair"];

    private static readonly Gen<Link> AnyLink = Gen.Select(
        Gen.Int[0, 47], Gen.Frequency((9, Gen.Int[2, 30]), (1, Gen.Int[30, 120])), Gen.OneOf(0, 0, 0, 1, 2), Gen.Int[-3, 2], Gen.Int[0, 5], Gen.Int[0, 3],
        (on, length, rest, shift, dayType, standby) =>
        {
            var duty = DutyDefaults.Complete(standby == 0 ? "SPARE" : "", on * 30, (on + length) * 30);
            var other = shift < -2 ? DayTimes.NotRunning(DayTypes[dayType])
                : DutyDefaults.Complete(duty, DayTypes[dayType], Math.Clamp(on + shift, 0, 47) * 30, (on + length + shift + 3) * 30);
            return new Link(shift == 0 ? duty : duty with { Timetable = new([other]) }, rest);
        });

    public static Gen<Link[]> Roster { get; } =
        AnyLink.Array[1, 9].Select(links => links.Select((link, i) => new Link(link.Duty with { Id = $"{i}" }, link.RestDays)).ToArray());

    /// <summary>A roster in use, and another of the same duties and length.</summary>
    public static Gen<(Link[] InUse, Link[] Other)> TwoRosters { get; } = Roster.SelectMany(inUse => Gen.Select(
        Gen.Shuffle(inUse.ToArray()), Gen.Int[0, inUse.Length - 1].Array[inUse.Sum(link => link.RestDays)],
        (order, places) => (inUse, order.Select((link, i) => link with { RestDays = places.Count(place => place == i) }).ToArray())));

    public static Gen<Rule[]> Rules { get; } = Gen.Select(Gen.Int[1, 9], Gen.Int[1, 70], Gen.Bool, (days, hours, flag) => (Rule[])
    [
        .. Profiles.Practical.Select(rule => rule with { Hard = flag }),
        new RunHoursRule(days, Measure.Work, null, hours * 60, flag) { Id = "run", Weight = 1 },
        new MaxWorkingDaysRule(days) { Id = "most", Weight = 2 },
        new MinWorkingDaysRule(days) { Id = "fewest", Weight = 3 },
        new HoursInDaysRule(days, Measure.Night, hours * 10) { Id = "nights", Weight = 5 },
        new PeriodicRestRule(days, hours * 60) { Id = "periodic", Weight = 7, Hard = flag },
        new MaxRestBlockRule(1) { Id = "block", Weight = 11 },
        new SuccessionRule([new("0", "1", days), new("0", "0")]) { Id = "pairs", Weight = 13 },
        new ChangedSuccessionRule(["0", "2", "1"]) { Id = "changes", Weight = 17, Allowed = days / 3 },
        new MinRestBlockRule(2) { Id = "lone rest", Weight = 19 },
        new LongStretchRule(days) { Id = "long", Weight = 23, Allowed = 1 },
        new SignOnStepRule(hours * 10, flag ? null : 60) { Id = "step", Weight = 29 },
        new LongestDutyRule(new("day"), Measure.Span, hours * 10) { Id = "longest", Weight = 31, Hard = flag },
        new AverageHoursRule(7 + days, Measure.Work, hours * 60) { Id = "average", Weight = 37, Hard = flag },
        new ReducedRestRule(20 * 60, 12 * 60, (20 + hours) * 60, days) { Id = "reduced", Weight = 41, Hard = flag },
        new ClassRunRule(new("day"), hours % 4, days % 5 == 0 ? null : (hours % 4) + (days % 3), flag) { Id = "class run", Weight = 43 },
        new RestAfterRunRule(new("overnight"), 1 + (days % 2), days % 3, hours % 2 * 30 * 60, flag) { Id = "recovery", Weight = 47 },
        new ClassGapRule(new(DutyChoice.AnyStandby), days / 2, flag ? null : days) { Id = "gap", Weight = 53 },
        new ForbiddenSequenceRule(flag ? ["rest", "day", "rest"] : ["overnight", "rest", "any"]) { Id = "sequence", Weight = 59 },
        new StretchPatternRule(["DS", "DN~S", "DDSS"]) { Id = "pattern", Weight = 61 },
    ]);

    // Sample's own seed fixes only its first case.
    public static void ForAll<T>(this Gen<T> cases, Action<T> check, uint count = 500)
    {
        for (uint seed = 1; seed <= count; seed++)
        {
            cases.Sample(check, seed: new PCG(1, seed * 0x9E3779B97F4A7C15).ToString(), iter: 1, threads: 1);
        }
    }
}
