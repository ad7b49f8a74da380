using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;
using CrewRoster.Core.Rules.Kinds;

namespace CrewRoster.Solvers.Tests.Support;

/// <summary>Rules of every kind, with thresholds that the duties of <see cref="RandomProblems"/> fall on both sides of.</summary>
internal static class RandomRules
{
    private const int Hour = 60;

    public static Rule Next(Random random, IReadOnlyList<Link> duties, Features features, string id)
    {
        var rule = random.Next(4) switch
        {
            0 when features.HasFlag(Features.RunRules) => Run(random),
            1 when features.HasFlag(Features.DayRules) => Days(random),
            _ => Pair(random, duties),
        };
        var weight = random.Next(12) switch { 0 => 0, 1 => 5000_00, 2 => 100_00, _ => random.Next(1, 400_00) };
        var allowed = features.HasFlag(Features.DayRules) && random.Next(5) == 0 ? random.Next(1, 4) : 0;
        rule = rule with { Id = id, Weight = weight, Hard = random.Next(4) == 0, Allowed = allowed };
        return features.HasFlag(Features.DayRules) ? rule.For(duties) : rule;
    }

    private static Rule Pair(Random random, IReadOnlyList<Link> duties) => random.Next(15) switch
    {
        0 => new ShortRestRule(random.Next(0, 6) * Hour),
        1 => new LongRestRule(random.Next(8, 24) * Hour),
        2 => new NightPairRule(random.Next(1, 4) * Hour),
        3 => new SignOnChangeRule([new(Band(random), Band(random)), new(Band(random), Band(random))]),
        4 => new WorkDifferenceRule(random.Next(2, 9) * Hour),
        5 => new EarlyAfterRestRule(random.Next(7, 15) * Hour),
        6 => new AdjacentRestDaysRule(),
        7 => new MinRestRule(random.Next(10, 22) * Hour),
        8 => new RestAfterOvernightRule(random.Next(1, 3)),
        9 => new MaxRestBlockRule(random.Next(0, 3)),
        10 => new ChangedSuccessionRule([.. duties.Select(duty => duty.Id).OrderBy(_ => random.Next())]),
        11 => new MinRestBlockRule(2),
        12 => new SignOnStepRule(random.Next(1, 5 * Hour), random.Next(2) == 0 ? null : random.Next(1, 5 * Hour)),
        13 => new LongestDutyRule(Choice(random), Measure.Span, random.Next(14, 20) * Hour),
        _ => new SuccessionRule([
            .. from a in duties from b in duties where random.Next(3) == 0 select new SuccessionPair(a.Id, b.Id, random.Next(1, 5)),
        ]),
    };

    private static Rule Run(Random random)
    {
        var (length, stopAtRestDay) = (random.Next(1, 7), random.Next(3) == 0);
        if (random.Next(3) == 0)
        {
            return new NightRunRule(Math.Min(length, 4), random.Next(1, 2 * Hour), stopAtRestDay);
        }

        var measure = (Measure)random.Next(3);
        var middle = length * Typical(random, measure);
        var spread = random.Next(0, 5) * Hour;
        int? least = random.Next(4) == 0 ? null : Math.Max(0, middle - spread);
        int? most = least is not null && random.Next(4) == 0 ? null : middle + spread;
        return new RunHoursRule(length, measure, least, most, stopAtRestDay);
    }

    private static Rule Days(Random random)
    {
        var (days, measure) = (random.Next(1, 9), (Measure)random.Next(3));
        var (least, flag) = (random.Next(0, 4), random.Next(2) == 0);
        return random.Next(12) switch
        {
            0 => new MaxWorkingDaysRule(days),
            1 => new MinWorkingDaysRule(days),
            2 => new HoursInDaysRule(days, measure, (days + 1) * Typical(random, measure) / 2),
            3 => new LongStretchRule(days),
            4 => new AverageHoursRule(6 + days, measure, 4 * Typical(random, measure)),
            5 => new ReducedRestRule(random.Next(14, 22) * Hour, random.Next(6, 14) * Hour, random.Next(22, 40) * Hour, days),
            6 => new ClassRunRule(Choice(random), least, random.Next(4) == 0 ? null : least + random.Next(0, 3), flag),
            7 => new RestAfterRunRule(Choice(random), random.Next(1, 3), least % 3, random.Next(0, 2) * 24 * Hour, flag),
            8 => new ClassGapRule(Choice(random), least, flag ? null : least + days),
            9 => new ForbiddenSequenceRule(random.GetItems(["day", "overnight", "standby", "rest", "rest", "any"], random.Next(1, 5))),
            10 => new StretchPatternRule(random.GetItems(["DS", "N~S", "DN~S", "DDS", "N~DS", "N~N~S", "DDN~SS", "N~SS"], random.Next(1, 7))),
            _ => new PeriodicRestRule(days, random.Next(20, 50) * Hour),
        };
    }

    private static DutyChoice Choice(Random random) =>
        random.Next(5) switch { 0 => new("day"), 1 => new("overnight"), 2 => new(DutyChoice.AnyStandby), 3 => new(SignsOn: Band(random)), _ => DutyChoice.All };

    private static int Typical(Random random, Measure measure) =>
        measure == Measure.Night ? random.Next(1, 5) * 30 : random.Next(20, 29) * 30;

    private static TimeBand Band(Random random) => new("band", random.Next(24) * Hour, random.Next(24) * Hour);
}
