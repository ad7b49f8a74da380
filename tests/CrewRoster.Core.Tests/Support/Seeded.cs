using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;
using CsCheck;

namespace CrewRoster.Core.Tests.Support;

/// <summary>Random rosters and rules, the same on every run.</summary>
internal static class Seeded
{
    private static readonly Gen<Duty> AnyDuty = Gen.Select(
        Gen.Int[0, 47], Gen.Frequency((9, Gen.Int[2, 30]), (1, Gen.Int[30, 120])), Gen.OneOf(0, 0, 0, 1, 2), Gen.Int[-2, 2],
        (on, length, rest, shift) => DutyDefaults.Complete("", on * 30, (on + length) * 30, restDays: rest) with
        {
            DayTypes = shift == 0 ? [] : [new("holiday", Math.Clamp(on + shift, 0, 47) * 30, (on + length + shift + 1) * 30)],
        });

    public static Gen<Duty[]> Roster { get; } =
        AnyDuty.Array[1, 9].Select(duties => duties.Select((duty, i) => duty with { Id = $"{i}" }).ToArray());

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
        new ChangedSuccessionRule(["0", "2", "1"]) { Id = "changes", Weight = 17 },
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
