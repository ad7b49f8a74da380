using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;
using CrewRoster.Core.Rules.Kinds;
using Case = CrewRoster.V1.Rule.KindOneofCase;

namespace CrewRoster.Messages.Mapping.Rules;

/// <summary>One entry for each kind of rule: from its message, and back.</summary>
internal static class RuleKinds
{
    public static RuleKind[] All { get; } =
    [
        Kind<RunHoursRule>(Case.RunHours,
            (m, read) => new(
                read.Needing(m.RunHours.HasMinMinutes || m.RunHours.HasMaxMinutes, "min_minutes", "max_minutes").Length(m.RunHours.Length),
                read.Measure(m.RunHours.Measure),
                read.OptionalMinutes("min_minutes", m.RunHours.HasMinMinutes, m.RunHours.MinMinutes),
                read.OptionalMinutes("max_minutes", m.RunHours.HasMaxMinutes, m.RunHours.MaxMinutes, Math.Clamp(m.RunHours.MinMinutes, 0, InputLimits.RuleMinutes)),
                m.RunHours.StopAtRestDay),
            rule => new()
            {
                RunHours = new V1.RunHours { Length = rule.Length, Measure = Write(rule.Measure), StopAtRestDay = rule.StopAtRestDay }
                    .With(rule.MinMinutes, (m, least) => m.MinMinutes = least).With(rule.MaxMinutes, (m, most) => m.MaxMinutes = most),
            }),
        Kind<ShortRestRule>(Case.ShortRest,
            (m, read) => new(read.Margin(m.ShortRest)),
            rule => new() { ShortRest = new() { MarginMinutes = rule.Margin } }),
        Kind<LongRestRule>(Case.LongRest,
            (m, read) => new(read.Margin(m.LongRest)),
            rule => new() { LongRest = new() { MarginMinutes = rule.Margin } }),
        Kind<NightPairRule>(Case.NightPair,
            (m, read) => new(read.Minutes("night_minutes", m.NightPair.HasNightMinutes, m.NightPair.NightMinutes)),
            rule => new() { NightPair = new() { NightMinutes = rule.NightMinutes } }),
        Kind<NightRunRule>(Case.NightRun,
            (m, read) => new(
                read.Length(m.NightRun.Length),
                read.OptionalMinutes("night_minutes", m.NightRun.HasNightMinutes, m.NightRun.NightMinutes) ?? 1,
                m.NightRun.StopAtRestDay),
            rule => new() { NightRun = new() { Length = rule.Length, NightMinutes = rule.NightMinutes, StopAtRestDay = rule.StopAtRestDay } }),
        Kind<SignOnChangeRule>(Case.SignOnChange,
            (m, read) => new(read.Changes(m.SignOnChange)),
            rule => new()
            {
                SignOnChange = new() { Changes = { rule.Changes.Select(change => new V1.BandChange { From = Write(change.From), To = Write(change.To) }) } },
            }),
        Kind<WorkDifferenceRule>(Case.WorkDifference,
            (m, read) => new(read.Minutes("minutes", m.WorkDifference.HasMinutes, m.WorkDifference.Minutes)),
            rule => new() { WorkDifference = new() { Minutes = rule.Minutes } }),
        Kind<EarlyAfterRestRule>(Case.EarlyAfterRest,
            (m, read) => new(read.Number("before_minute", m.EarlyAfterRest.HasBeforeMinute ? m.EarlyAfterRest.BeforeMinute : null, 0, Duty.MinutesPerDay)),
            rule => new() { EarlyAfterRest = new() { BeforeMinute = rule.BeforeMinute } }),
        Kind<AdjacentRestDaysRule>(Case.AdjacentRestDays,
            (_, _) => new(),
            _ => new() { AdjacentRestDays = new() }),
        Kind<MinRestRule>(Case.MinRest,
            (m, read) => new(read.Minutes("minutes", m.MinRest.HasMinutes, m.MinRest.Minutes), read.OptionalMinutes("tied_minutes", m.MinRest.HasTiedMinutes, m.MinRest.TiedMinutes)),
            rule => new() { MinRest = new V1.MinRest { Minutes = rule.Minutes }.With(rule.TiedMinutes, (m, least) => m.TiedMinutes = least) }),
        Kind<SuccessionRule>(Case.Succession,
            (m, read) => new(read.Pairs(m.Succession)),
            rule => new()
            {
                Succession = new() { Pairs = { rule.Pairs.Select(pair => new V1.SuccessionPair { FromId = pair.FromId, ToId = pair.ToId, Times = pair.Times }) } },
            }),
        Kind<MaxWorkingDaysRule>(Case.MaxWorkingDays,
            (m, read) => new(read.Days(m.MaxWorkingDays, least: 1)),
            rule => new() { MaxWorkingDays = new() { Days = rule.Days } }),
        Kind<MinWorkingDaysRule>(Case.MinWorkingDays,
            (m, read) => new(read.Days(m.MinWorkingDays, least: 1)),
            rule => new() { MinWorkingDays = new() { Days = rule.Days } }),
        Kind<HoursInDaysRule>(Case.HoursInDays,
            (m, read) => new(
                read.Window(m.HoursInDays.Days),
                read.Measure(m.HoursInDays.Measure),
                read.Minutes("max_minutes", m.HoursInDays.HasMaxMinutes, m.HoursInDays.MaxMinutes)),
            rule => new() { HoursInDays = new() { Days = rule.Days, Measure = Write(rule.Measure), MaxMinutes = rule.MaxMinutes } }),
        Kind<RestAfterOvernightRule>(Case.RestAfterOvernight,
            (m, read) => new(read.Days(m.RestAfterOvernight, least: 0)),
            rule => new() { RestAfterOvernight = new() { Days = rule.Days } }),
        Kind<MaxRestBlockRule>(Case.MaxRestBlock,
            (m, read) => new(read.Days(m.MaxRestBlock, least: 0)),
            rule => new() { MaxRestBlock = new() { Days = rule.Days } }),
        Kind<PeriodicRestRule>(Case.PeriodicRest,
            (m, read) => new(read.Window(m.PeriodicRest.Days), read.Minutes("minutes", m.PeriodicRest.HasMinutes, m.PeriodicRest.Minutes)),
            rule => new() { PeriodicRest = new() { Days = rule.Days, Minutes = rule.Minutes } }),
        Kind<ChangedSuccessionRule>(Case.ChangedSuccession,
            (m, read) => new(read.OrderInUse(m.ChangedSuccession)),
            rule => new() { ChangedSuccession = new() { DutyIds = { rule.DutyIds } } }),
        Kind<MinRestBlockRule>(Case.MinRestBlock,
            (m, read) => new(read.Days(m.MinRestBlock, least: 1)),
            rule => new() { MinRestBlock = new() { Days = rule.Days } }),
        Kind<LongStretchRule>(Case.LongStretch,
            (m, read) => new(read.Days(m.LongStretch, least: 1)),
            rule => new() { LongStretch = new() { Days = rule.Days } }),
        Kind<SignOnStepRule>(Case.SignOnStep,
            (m, read) => new(
                read.Needing(m.SignOnStep.HasEarlierMinutes || m.SignOnStep.HasLaterMinutes, "earlier_minutes", "later_minutes")
                    .Optional("earlier_minutes", m.SignOnStep.HasEarlierMinutes, m.SignOnStep.EarlierMinutes, 1, Duty.MinutesPerDay),
                read.Optional("later_minutes", m.SignOnStep.HasLaterMinutes, m.SignOnStep.LaterMinutes, 1, Duty.MinutesPerDay)),
            rule => new()
            {
                SignOnStep = new V1.SignOnStep()
                    .With(rule.EarlierMinutes, (m, step) => m.EarlierMinutes = step).With(rule.LaterMinutes, (m, step) => m.LaterMinutes = step),
            }),
        Kind<LongestDutyRule>(Case.LongestDuty,
            (m, read) => new(
                read.Duties(m.LongestDuty.Duties),
                read.Measure(m.LongestDuty.Measure, unspecified: Measure.Span),
                read.Minutes("max_minutes", m.LongestDuty.HasMaxMinutes, m.LongestDuty.MaxMinutes)),
            rule => new() { LongestDuty = new() { Duties = Write(rule.Duties), Measure = Write(rule.Measure), MaxMinutes = rule.MaxMinutes } }),
        Kind<AverageHoursRule>(Case.AverageHours,
            (m, read) => new(
                read.Number("days", m.AverageHours.Days, 7, InputLimits.LongRuleDays),
                read.Measure(m.AverageHours.Measure),
                read.Minutes("max_minutes_per_week", m.AverageHours.HasMaxMinutesPerWeek, m.AverageHours.MaxMinutesPerWeek)),
            rule => new() { AverageHours = new() { Days = rule.Days, Measure = Write(rule.Measure), MaxMinutesPerWeek = rule.MaxMinutesPerWeek } }),
        Kind<ReducedRestRule>(Case.ReducedRest,
            (m, read) => new(
                read.Minutes("full_minutes", m.ReducedRest.HasFullMinutes, m.ReducedRest.FullMinutes, m.ReducedRest.LeastMinutes),
                read.Minutes("least_minutes", m.ReducedRest.HasLeastMinutes, m.ReducedRest.LeastMinutes),
                read.Minutes("repaid_minutes", m.ReducedRest.HasRepaidMinutes, m.ReducedRest.RepaidMinutes, m.ReducedRest.FullMinutes),
                read.Window(m.ReducedRest.WithinDays, "within_days")),
            rule => new()
            {
                ReducedRest = new() { FullMinutes = rule.FullMinutes, LeastMinutes = rule.LeastMinutes, RepaidMinutes = rule.RepaidMinutes, WithinDays = rule.WithinDays },
            }),
        Kind<ClassRunRule>(Case.ClassRun,
            (m, read) => new(
                read.Needing(m.ClassRun.HasMin || m.ClassRun.HasMax, "min", "max").Duties(m.ClassRun.Duties),
                read.Number("min", m.ClassRun.Min, 0, InputLimits.RuleDays),
                read.Optional("max", m.ClassRun.HasMax, m.ClassRun.Max, Math.Clamp(m.ClassRun.Min, 0, InputLimits.RuleDays), InputLimits.RuleDays),
                m.ClassRun.ThroughRestDays),
            rule => new()
            {
                ClassRun = new V1.ClassRun { Duties = Write(rule.Duties), Min = rule.Min, ThroughRestDays = rule.ThroughRestDays }.With(rule.Max, (m, most) => m.Max = most),
            }),
        Kind<RestAfterRunRule>(Case.RestAfterRun,
            (m, read) => new(
                read.Needing(m.RestAfterRun.RestDays != 0 || m.RestAfterRun.Minutes != 0, "rest_days", "minutes").Duties(m.RestAfterRun.Duties),
                read.Window(m.RestAfterRun.HasLength ? m.RestAfterRun.Length : 1, "length"),
                read.Number("rest_days", m.RestAfterRun.RestDays, 0, InputLimits.RuleDays),
                read.Minutes("minutes", true, m.RestAfterRun.Minutes),
                m.RestAfterRun.AtEndOnly),
            rule => new()
            {
                RestAfterRun = new() { Duties = Write(rule.Duties), Length = rule.Length, RestDays = rule.RestDays, Minutes = rule.Minutes, AtEndOnly = rule.AtEndOnly },
            }),
        Kind<ClassGapRule>(Case.ClassGap,
            (m, read) => new(
                read.Needing(m.ClassGap.HasMinDays || m.ClassGap.HasMaxDays, "min_days", "max_days").Duties(m.ClassGap.Duties),
                read.Number("min_days", m.ClassGap.MinDays, 0, InputLimits.LongRuleDays),
                read.Optional("max_days", m.ClassGap.HasMaxDays, m.ClassGap.MaxDays, Math.Clamp(m.ClassGap.MinDays, 1, InputLimits.LongRuleDays), InputLimits.LongRuleDays)),
            rule => new() { ClassGap = new V1.ClassGap { Duties = Write(rule.Duties), MinDays = rule.MinDays }.With(rule.MaxDays, (m, most) => m.MaxDays = most) }),
        Kind<ForbiddenSequenceRule>(Case.ForbiddenSequence,
            (m, read) => new(read.Items(m.ForbiddenSequence)),
            rule => new() { ForbiddenSequence = new() { Items = { rule.Items } } }),
        Kind<StretchPatternRule>(Case.StretchPattern,
            (m, read) => new(read.Stretches(m.StretchPattern)),
            rule => new() { StretchPattern = new() { Stretches = { rule.Stretches } } }),
        Kind<HoursInWeekRule>(Case.HoursInWeek,
            (m, read) => new(read.Measure(m.HoursInWeek.Measure), read.Minutes("max_minutes", m.HoursInWeek.HasMaxMinutes, m.HoursInWeek.MaxMinutes)),
            rule => new() { HoursInWeek = new() { Measure = Write(rule.Measure), MaxMinutes = rule.MaxMinutes } }),
        Kind<DaysInWeekRule>(Case.DaysInWeek,
            (m, read) => new(read.Number("days", m.DaysInWeek.HasDays ? m.DaysInWeek.Days : null, 1, Slot.Week)),
            rule => new() { DaysInWeek = new() { Days = rule.Days } }),
        Kind<SplitWeekendRule>(Case.SplitWeekend,
            (_, _) => new(),
            _ => new() { SplitWeekend = new() }),
        Kind<WeekendWorkedRule>(Case.WeekendWorked,
            (_, _) => new(),
            _ => new() { WeekendWorked = new() }),
        Kind<WeekendRunRule>(Case.WeekendRun,
            (m, read) => new(read.Number("weekends", m.WeekendRun.Weekends, 1, InputLimits.RunLength)),
            rule => new() { WeekendRun = new() { Weekends = rule.Weekends } }),
    ];

    public static V1.TimeBand? Write(TimeBand? band) => band is null ? null : new() { Name = band.Name, StartMinute = band.Start, EndMinute = band.End };

    private static V1.Measure Write(Measure measure) => Enum.Parse<V1.Measure>(measure.ToString());

    private static V1.DutyChoice? Write(DutyChoice choice) => choice == DutyChoice.All
        ? null
        : new() { Class = choice.Class, SignsOn = Write(choice.SignsOn), Touches = Write(choice.Touches), MinSpanMinutes = choice.MinSpanMinutes };

    private static RuleKind Kind<T>(Case kind, Func<V1.Rule, RuleReader, T> read, Func<T, V1.Rule> write)
        where T : Rule => new(kind, typeof(T), read, rule => write((T)rule));

    // An optional field cannot be set to null.
    private static T With<T>(this T message, int? value, Action<T, int> set)
    {
        if (value is { } given)
        {
            set(message, given);
        }

        return message;
    }
}
