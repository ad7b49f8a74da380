using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;

namespace CrewRoster.Solvers.Tests.Support;

/// <summary>Rules of every kind, with thresholds that the duties of <see cref="RandomProblems"/> fall on both sides of.</summary>
internal static class RandomRules
{
    private const int Hour = 60;

    public static Rule Next(Random random, IReadOnlyList<Duty> duties, Features features, string id)
    {
        var rule = random.Next(4) switch
        {
            0 when features.HasFlag(Features.RunRules) => Run(random),
            1 when features.HasFlag(Features.DayRules) => Days(random),
            _ => Pair(random, duties),
        };
        var weight = random.Next(12) switch { 0 => 0, 1 => 5000_00, 2 => 100_00, _ => random.Next(1, 400_00) };
        return rule with { Id = id, Weight = weight, Hard = random.Next(4) == 0 };
    }

    private static Rule Pair(Random random, IReadOnlyList<Duty> duties) => random.Next(12) switch
    {
        0 => new ShortRestRule(random.Next(0, 6) * Hour) { Id = "" },
        1 => new LongRestRule(random.Next(8, 24) * Hour) { Id = "" },
        2 => new NightPairRule(random.Next(1, 4) * Hour) { Id = "" },
        3 => new SignOnChangeRule([new(Band(random), Band(random)), new(Band(random), Band(random))]) { Id = "" },
        4 => new WorkDifferenceRule(random.Next(2, 9) * Hour) { Id = "" },
        5 => new EarlyAfterRestRule(random.Next(7, 15) * Hour) { Id = "" },
        6 => new AdjacentRestDaysRule { Id = "" },
        7 => new MinRestRule(random.Next(10, 22) * Hour) { Id = "" },
        8 => new RestAfterOvernightRule(random.Next(1, 3)) { Id = "" },
        9 => new MaxRestBlockRule(random.Next(0, 3)) { Id = "" },
        10 => new ChangedSuccessionRule([.. duties.Select(duty => duty.Id).OrderBy(_ => random.Next())]) { Id = "" },
        _ => new SuccessionRule([
            .. from a in duties from b in duties where random.Next(3) == 0 select new SuccessionPair(a.Id, b.Id, random.Next(1, 5)),
        ])
        { Id = "" },
    };

    private static Rule Run(Random random)
    {
        var (length, stopAtRestDay) = (random.Next(1, 7), random.Next(3) == 0);
        if (random.Next(3) == 0)
        {
            return new NightRunRule(Math.Min(length, 4), random.Next(1, 2 * Hour), stopAtRestDay) { Id = "" };
        }

        var measure = (Measure)random.Next(3);
        var middle = length * Typical(random, measure);
        var spread = random.Next(0, 5) * Hour;
        int? least = random.Next(4) == 0 ? null : Math.Max(0, middle - spread);
        int? most = least is not null && random.Next(4) == 0 ? null : middle + spread;
        return new RunHoursRule(length, measure, least, most, stopAtRestDay) { Id = "" };
    }

    private static Rule Days(Random random)
    {
        var (days, measure) = (random.Next(1, 9), (Measure)random.Next(3));
        return random.Next(4) switch
        {
            0 => new MaxWorkingDaysRule(days) { Id = "" },
            1 => new MinWorkingDaysRule(days) { Id = "" },
            2 => new HoursInDaysRule(days, measure, (days + 1) * Typical(random, measure) / 2) { Id = "" },
            _ => new PeriodicRestRule(days, random.Next(20, 50) * Hour) { Id = "" },
        };
    }

    private static int Typical(Random random, Measure measure) =>
        measure == Measure.Night ? random.Next(1, 5) * 30 : random.Next(20, 29) * 30;

    private static TimeBand Band(Random random) => new("band", random.Next(24) * Hour, random.Next(24) * Hour);
}
