using CrewRoster.Core.Model;
using CrewRoster.Core.Rules.Kinds;
using static CrewRoster.Core.Rules.Profiles;

namespace CrewRoster.Core.Rules;

/// <summary>What sign-on and sign-off times can check of four countries' limits. docs/profiles.md says what they cannot.</summary>
internal static class LawProfiles
{
    private const long FatigueWeight = 100_00;

    private static readonly DutyChoice Any = DutyChoice.All;

    public static Profile Korea() => new(
    [
        Hard("weekly-hours", "근로기준법 articles 50 and 53", new HoursInDaysRule(7, Measure.Work, 52 * Hour)),
        Hard("weekly-holiday", "근로기준법 article 55", new MaxWorkingDaysRule(6)),
        Hard("rest-11h", "근로기준법 article 59, only under a written agreement", new MinRestRule(11 * Hour)),
    ]);

    public static Profile UsPassenger() => new(
    [
        Hard("rest-8h", "49 CFR 228.405(a)(1)", new MinRestRule(8 * Hour)),
        Hard("duty-12h", "49 CFR 228.405(a)(2)", new LongestDutyRule(Any, Measure.Work, 12 * Hour)),
        Hard("span-16h", "49 CFR 228.405(a)(1)", new LongestDutyRule(Any, Measure.Span, 16 * Hour)),
        Hard("rest-10h-after-12h", "49 CFR 228.405(a)(2)", new RestAfterRunRule(new(MinSpanMinutes: 12 * Hour), 1, 0, 10 * Hour)),
        Hard("six-days", "49 CFR 228.405(a)(3)(ii) and (iii)", new MaxWorkingDaysRule(6)),
    ], Band(20, 4));

    public static Profile Germany() => new(
    [
        Hard("day-10h", "ArbZG § 3", new LongestDutyRule(Any, Measure.Work, 10 * Hour)),
        Hard("average-8h", "ArbZG § 3", new AverageHoursRule(24 * 7, Measure.Work, 6 * 8 * Hour)),
        Hard("rest-11h", "ArbZG § 5", new ReducedRestRule(11 * Hour, 10 * Hour, 12 * Hour, 4 * 7)),
        Hard("night-average-8h", "ArbZG § 6, for night workers", new AverageHoursRule(4 * 7, Measure.Work, 6 * 8 * Hour)),
    ], Band(23, 6));

    public static Profile UkGuidance()
    {
        const string Hidden = "Hidden limits, second hand";
        const int Over = 1;
        var (nights, earlies) = (new DutyChoice(Touches: Band(0, 5)), new DutyChoice(SignsOn: Band(5, 7)));
        return new(
        [
            Hard("turn-12h", Hidden, new LongestDutyRule(Any, Measure.Span, 12 * Hour)),
            Hard("rest-12h", Hidden, new MinRestRule(12 * Hour)),
            Hard("week-72h", Hidden, new HoursInDaysRule(7, Measure.Span, 72 * Hour)),
            Hard("13-in-14", Hidden, new MaxWorkingDaysRule(13)),
            Factor("night-10h", "FF4-7", new LongestDutyRule(nights, Measure.Span, 10 * Hour)),
            Factor("early-10h", "FF4-7", new LongestDutyRule(earlies, Measure.Span, 10 * Hour)),
            Factor("very-early-8h", "FF4-7", new LongestDutyRule(new(SignsOn: Band(0, 5)), Measure.Span, 8 * Hour)),
            Factor("four-nights", "FF10, 14-16", new ClassRunRule(nights, 0, 4)),
            Factor("three-long-nights", "FF10, 14-16", new ClassRunRule(nights with { MinSpanMinutes = (8 * Hour) + Over }, 0, 3)),
            Factor("four-earlies", "FF10, 14-16", new ClassRunRule(earlies, 0, 4)),
            Factor("four-long-days", "FF10, 14-16", new ClassRunRule(new(MinSpanMinutes: 12 * Hour), 0, 4)),
            Factor("two-days-after-nights", "FF8, 8b, 9", new RestAfterRunRule(nights, 2, 0, 48 * Hour, AtEndOnly: true)),
            Factor("two-days-after-earlies", "FF8, 8b, 9", new RestAfterRunRule(earlies, 2, 2, 0, AtEndOnly: true)),
            Factor("rest-14h-after-night", "FF8, 8b, 9", new RestAfterRunRule(nights, 1, 0, 14 * Hour)),
            Factor("break-48h", "FF11", new PeriodicRestRule(14, 48 * Hour)),
            Factor("week-55h", "unnumbered", new HoursInDaysRule(7, Measure.Span, 55 * Hour)),
            Factor("backward-start", "FF17, 19", new SignOnStepRule(Over, null)),
            Factor("start-moves-2h", "FF17, 19", new SignOnStepRule((2 * Hour) + Over, (2 * Hour) + Over)),
        ], Band(0, 5));
    }

    private static Rule Hard(string id, string source, Rule rule) => rule with { Id = id, Source = source, Weight = HardWeight, Hard = true };

    private static Rule Factor(string id, string item, Rule rule) =>
        rule with { Id = id, Source = $"ORR fatigue factors ({item}), second hand", Weight = FatigueWeight };

    private static TimeBand Band(int fromHour, int toHour) => new("", fromHour * Hour, toHour * Hour);
}
