using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;

namespace CrewRoster.Server.Mapping;

/// <summary>Checks one rule's message and builds the rule.</summary>
internal sealed class RuleReader(V1.Rule rule, string path, DutyList? duties, IReadOnlyList<Duty> inUse, Faults faults)
{
    private readonly string owner = $"rule {Faults.Quote(rule.Id)}";
    private readonly string kindPath = $"{path}.{RuleWriter.KindName(rule.KindCase)}";

    public Rule? Read()
    {
        var weight = faults.InRange<double>($"{path}.weight", rule.Weight, 0, InputLimits.Weight, owner);
        if (ReadKind(rule.Id) is { } read)
        {
            return read with { Weight = Points.ToHundredths(weight), Hard = rule.Hard };
        }

        faults.Add($"{path}.kind", $"Missing or unknown in {owner}; give one kind, such as min_rest or succession.");
        return null;
    }

    private Rule? ReadKind(string id) => rule switch
    {
        { RunHours: { } run } => RunHours(run),
        { ShortRest: { } rest } => new ShortRestRule(Margin(rest)) { Id = id },
        { LongRest: { } rest } => new LongRestRule(Margin(rest)) { Id = id },
        { NightPair: { } pair } => new NightPairRule(Minutes("night_minutes", pair.HasNightMinutes, pair.NightMinutes)) { Id = id },
        { NightRun: { } run } => new NightRunRule(Length(run.Length), LeastNight(run), run.StopAtRestDay) { Id = id },
        { SignOnChange: { } change } => new SignOnChangeRule(Changes(change)) { Id = id },
        { WorkDifference: { } work } => new WorkDifferenceRule(Minutes("minutes", work.HasMinutes, work.Minutes)) { Id = id },
        { EarlyAfterRest: { } early } => new EarlyAfterRestRule(BeforeMinute(early)) { Id = id },
        { AdjacentRestDays: not null } => new AdjacentRestDaysRule { Id = id },
        { MinRest: { } rest } => new MinRestRule(Minutes("minutes", rest.HasMinutes, rest.Minutes)) { Id = id },
        { Succession: { } succession } => new SuccessionRule(Pairs(succession)) { Id = id },
        { MaxWorkingDays: { } limit } => new MaxWorkingDaysRule(Days(limit, least: 1)) { Id = id },
        { MinWorkingDays: { } limit } => new MinWorkingDaysRule(Days(limit, least: 1)) { Id = id },
        { HoursInDays: { } hours } => new HoursInDaysRule(Window(hours.Days), MeasureOf(hours.Measure), Most(hours)) { Id = id },
        { RestAfterOvernight: { } limit } => new RestAfterOvernightRule(Days(limit, least: 0)) { Id = id },
        { MaxRestBlock: { } limit } => new MaxRestBlockRule(Days(limit, least: 0)) { Id = id },
        { PeriodicRest: { } rest } =>
            new PeriodicRestRule(Window(rest.Days), Minutes("minutes", rest.HasMinutes, rest.Minutes)) { Id = id },
        { ChangedSuccession: { } changed } => new ChangedSuccessionRule(OrderInUse(changed)) { Id = id },
        _ => null,
    };

    private RunHoursRule RunHours(V1.RunHours run)
    {
        int? min = run.HasMinMinutes ? Minutes("min_minutes", true, run.MinMinutes) : null;
        int? max = run.HasMaxMinutes ? Number("max_minutes", run.MaxMinutes, min ?? 0, InputLimits.RuleMinutes) : null;
        if (min is null && max is null)
        {
            faults.Add(kindPath, $"There is no limit in {owner}; give min_minutes, max_minutes or both.");
        }

        return new(Length(run.Length), MeasureOf(run.Measure), min, max, run.StopAtRestDay) { Id = rule.Id };
    }

    private int LeastNight(V1.NightRun run) => run.HasNightMinutes ? Minutes("night_minutes", true, run.NightMinutes) : 1;

    private int Most(V1.HoursInDays hours) => Minutes("max_minutes", hours.HasMaxMinutes, hours.MaxMinutes);

    private int BeforeMinute(V1.EarlyAfterRest early) =>
        Number("before_minute", early.HasBeforeMinute ? early.BeforeMinute : null, 0, Duty.MinutesPerDay);

    private BandChange[] Changes(V1.SignOnChange change)
    {
        if (change.Changes.Count == 0)
        {
            faults.Add($"{kindPath}.changes", $"Missing in {owner}; list at least one change of band.");
        }

        return
        [
            .. faults.Each($"{kindPath}.changes", change.Changes, InputLimits.BandChanges)
                .Select(each => new BandChange(Band($"{each.Path}.from", each.Item.From), Band($"{each.Path}.to", each.Item.To))),
        ];
    }

    private TimeBand Band(string field, V1.TimeBand? band)
    {
        if (band is null)
        {
            faults.Add(field, $"Missing in {owner}; give start_minute and end_minute.");
            return new("", 0, 0);
        }

        if (band.Name.Length > 0)
        {
            faults.IsNewName($"{field}.name", band.Name, []);
        }

        return new(
            band.Name,
            faults.InRange<int>($"{field}.start_minute", band.StartMinute, 0, Duty.MinutesPerDay - 1, owner),
            faults.InRange<int>($"{field}.end_minute", band.EndMinute, 0, Duty.MinutesPerDay, owner));
    }

    private List<SuccessionPair> Pairs(V1.Succession succession)
    {
        var seen = new HashSet<(string, string)>();
        var pairs = new List<SuccessionPair>();
        foreach (var (field, pair) in faults.Each($"{kindPath}.pairs", succession.Pairs))
        {
            var times = pair.HasTimes ? faults.InRange<int>($"{field}.times", pair.Times, 0, int.MaxValue, owner) : 1;
            if (duties?.HasBoth(field, pair.FromId, pair.ToId) == false)
            {
                continue;
            }

            if (seen.Add((pair.FromId, pair.ToId)))
            {
                pairs.Add(new(pair.FromId, pair.ToId, times));
            }
            else
            {
                faults.Add(field,
                    $"{Faults.Quote(pair.FromId)} then {Faults.Quote(pair.ToId)} is repeated; list it once, with times.");
            }
        }

        return pairs;
    }

    private List<string> OrderInUse(V1.ChangedSuccession changed)
    {
        var seen = new HashSet<string>();
        var order = new List<string>();
        foreach (var (field, id) in faults.Each($"{kindPath}.duty_ids", changed.DutyIds, InputLimits.Duties))
        {
            if ((duties is null || duties.Find(field, id) is not null) && faults.IsNewName(field, id, seen))
            {
                order.Add(id);
            }
        }

        return order.Count > 0 ? order : [.. inUse.Select(duty => duty.Id)];
    }

    private Measure MeasureOf(V1.Measure measure)
    {
        if (!Enum.IsDefined(measure))
        {
            faults.Add($"{kindPath}.measure", $"{measure} is unknown; use MEASURE_PAID, MEASURE_WORK or MEASURE_NIGHT.");
        }

        return measure switch { V1.Measure.Work => Measure.Work, V1.Measure.Night => Measure.Night, _ => Measure.Paid };
    }

    private int Margin(V1.RestAgainstWork rest) =>
        Number("margin_minutes", rest.MarginMinutes, -InputLimits.RuleMinutes, InputLimits.RuleMinutes);

    private int Length(int length) => Number("length", length, 1, InputLimits.RunLength);

    private int Window(int days) => Number("days", days, 1, InputLimits.RuleDays);

    private int Days(V1.DayLimit limit, int least) =>
        Number("days", limit.HasDays ? limit.Days : null, least, InputLimits.RuleDays);

    private int Minutes(string field, bool given, int value) => Number(field, given ? value : null, 0, InputLimits.RuleMinutes);

    private int Number(string field, int? value, int min, int max) => faults.InRange($"{kindPath}.{field}", value, min, max, owner);
}
