using CrewRoster.Core.Model;
using CrewRoster.Core.Rules.Kinds;

namespace CrewRoster.Core.Rules;

/// <summary>Rules, and the night window that they go with, if that is not the usual one.</summary>
internal sealed record Profile(IReadOnlyList<Rule> Rules, TimeBand? NightWindow = null);

/// <summary>The built-in sets of rules.</summary>
internal static class Profiles
{
    public const int Hour = 60;
    public const long HardWeight = 5000_00;

    private static readonly TimeBand Morning = new("morning", 4 * Hour, 12 * Hour);
    private static readonly TimeBand Afternoon = new("afternoon", 12 * Hour, 18 * Hour);
    private static readonly TimeBand Night = new("night", 18 * Hour, 4 * Hour);

    /// <summary>The paper's Table 2.</summary>
    public static IReadOnlyList<Rule> Paper { get; } =
    [
        new RunHoursRule(4, Measure.Paid, 42 * Hour, 50 * Hour) { Id = "C1", Weight = 315_85 },
        new ShortRestRule(0) { Id = "C2", Weight = 172_99 },
        new LongRestRule(15 * Hour) { Id = "C3", Weight = 73_58 },
        new NightPairRule(1 * Hour) { Id = "C4", Weight = 107_24 },
        new NightRunRule(3) { Id = "C5", Weight = 99_93 },
        new SignOnChangeRule([new(Morning, Afternoon), new(Afternoon, Morning)]) { Id = "C6", Weight = 56_30 },
        new SignOnChangeRule([new(Morning, Night), new(Afternoon, Night)]) { Id = "C7", Weight = 60_56 },
        new WorkDifferenceRule(6 * Hour) { Id = "C8", Weight = 48_22 },
        new EarlyAfterRestRule((8 * Hour) + 30) { Id = "C9", Weight = 35_52 },
        new AdjacentRestDaysRule { Id = "C10", Weight = 29_82 },
        new MinRestRule(13 * Hour) { Id = "C11", Weight = HardWeight, Hard = true },
        new NightPairRule(2 * Hour) { Id = "C12", Weight = HardWeight, Hard = true },
    ];

    /// <summary>The paper's rules and three against strain. A starting point, and no statement of the law.</summary>
    public static IReadOnlyList<Rule> Practical { get; } =
    [
        .. Paper,
        new MaxWorkingDaysRule(5) { Id = "max-working-days", Weight = HardWeight, Hard = true },
        new RestAfterOvernightRule(1) { Id = "rest-after-overnight", Weight = HardWeight, Hard = true },
        new HoursInDaysRule(7, Measure.Paid, 52 * Hour) { Id = "weekly-hours", Weight = 500_00 },
    ];

    /// <summary>The default for week rosters, which the paper's rules would reject. The weights are our own.</summary>
    public static IReadOnlyList<Rule> Weekly { get; } =
    [
        new MinRestRule(11 * Hour, TiedMinutes: 7 * Hour) { Id = "W1", Weight = HardWeight, Hard = true },
        new MinRestRule(14 * Hour, TiedMinutes: 0) { Id = "W2", Weight = 60_00 },
        new MaxWorkingDaysRule(6) { Id = "W3", Weight = 150_00 },
        new HoursInDaysRule(7, Measure.Span, 55 * Hour) { Id = "W4", Weight = 150_00 },
        new NightRunRule(5, 3 * Hour, StopAtRestDay: true) { Id = "W5", Weight = 150_00 },
        new MinRestBlockRule(2) { Id = "W6", Weight = 100_00 },
        new MinWorkingDaysRule(2) { Id = "W7", Weight = 100_00 },
        new SignOnStepRule(EarlierMinutes: 2 * Hour, null) { Id = "W8", Weight = 80_00 },
        new SignOnStepRule(null, LaterMinutes: 2 * Hour) { Id = "W9", Weight = 20_00 },
        new SplitWeekendRule { Id = "W10", Weight = 40_00 },
    ];

    /// <summary>Each is built when it is asked for.</summary>
    public static IReadOnlyDictionary<string, Func<Profile>> ByName { get; } = new Dictionary<string, Func<Profile>>(StringComparer.OrdinalIgnoreCase)
    {
        ["paper"] = () => new(Paper),
        ["practical"] = () => new(Practical),
        ["weekly"] = () => new(Weekly),
        ["korea"] = LawProfiles.Korea,
        ["us-passenger"] = LawProfiles.UsPassenger,
        ["germany"] = LawProfiles.Germany,
        ["uk-guidance"] = LawProfiles.UkGuidance,
    };
}
