using CrewRoster.Core.Model;
using CrewRoster.Core.Text;

namespace CrewRoster.Messages.Mapping.Weeks;

/// <summary>The part of the check of duties that concerns week rosters: weekdays, weeks, counts, spare, the step and ties.</summary>
internal sealed class WeekDutyMapper
{
    private readonly Faults faults;
    private readonly int step;
    private readonly Slot[] slots;
    private readonly Dictionary<string, IReadOnlyList<string>> tiedTo;
    private readonly Dictionary<string, int> weeksOfGroup = [];
    private readonly HashSet<(string Group, int Cell)> filled = [];
    private readonly bool isGrid;
    private readonly bool hasWeeks;
    private int total;

    private WeekDutyMapper(IReadOnlyCollection<V1.Duty> duties, V1.Depot depot, Faults faults)
    {
        this.faults = faults;
        var fields = new Fields(faults, "depot", "the depot");
        if (depot.WeekStarts is not (V1.Weekday.Unspecified or V1.Weekday.Monday or V1.Weekday.Sunday))
        {
            fields.Add("week_starts", $"A calendar week cannot start on {depot.WeekStarts}; give Monday or Sunday.");
        }

        step = fields.Optional("step", depot.HasStep, depot.Step, 1, InputLimits.Step) ?? 1;
        slots = [.. Enumerable.Range(0, step * Slot.Week).Select(day => new Slot(day, step * Slot.Week, depot.WeekStarts == V1.Weekday.Sunday))];
        foreach (var (path, grid) in faults.Each("depot.grids", depot.Grids, InputLimits.WeekDuties))
        {
            weeksOfGroup[grid.Group] = WholeSteps(faults, $"{path}.weeks", grid.Weeks, step);
        }

        tiedTo = faults.Each("depot.ties", depot.Ties, InputLimits.WeekDuties).GroupBy(tie => tie.Item.FirstId, tie => tie.Item.SecondId)
            .ToDictionary(seconds => seconds.Key, IReadOnlyList<string> (seconds) => [.. seconds.Distinct()]);

        // With a step, a list too gives each duty's week, and many duties then share a day.
        hasWeeks = step > 1 || duties.Any(duty => duty.HasWeek);
        isGrid = hasWeeks && (step == 1 || duties.Any(duty => duty.Week > step)
            || (duties.All(duty => duty.Count <= 1) && duties.DistinctBy(duty => (duty.Group, duty.Week, duty.Weekday)).Count() == duties.Count));
    }

    /// <summary>Null for a daily cycle, whose request may then have none of a week roster's fields.</summary>
    public static WeekDutyMapper? For(IReadOnlyCollection<V1.Duty> duties, V1.Depot? depot, Faults faults)
    {
        if (duties.Any(duty => duty.Weekday != V1.Weekday.Unspecified))
        {
            return new(duties, depot ?? new(), faults);
        }

        var ofDuties = duties.Take(InputLimits.Duties).Select((duty, i) => (duty.HasWeek ? "week" : duty.HasCount ? "count" : duty.Untimed ? "untimed" : null) is { } field ? $"duties[{i}].{field}" : null);
        var ofDepot = depot switch
        {
            { HasStep: true } => "depot.step",
            { WeekStarts: not V1.Weekday.Unspecified } => "depot.week_starts",
            { Ties.Count: > 0 } => "depot.ties",
            { Grids.Count: > 0 } => "depot.grids",
            _ => null,
        };
        foreach (var field in ofDuties.Append(ofDepot).OfType<string>())
        {
            faults.Add(field, "Only a week roster has this; give every duty a weekday, or leave it out.");
        }

        return null;
    }

    /// <summary>Checks a number of weeks, which each crew must be able to start a step apart.</summary>
    public static int WholeSteps(Faults faults, string field, int weeks, int step)
    {
        if (faults.InRange<int>(field, weeks, 1, InputLimits.Weeks) == weeks && weeks % step != 0)
        {
            faults.Add(field, $"{Words.Count(weeks, "week")} cannot be shared among crews {step} weeks apart; give a multiple of {step}.");
        }

        return RoundUp(Math.Clamp(weeks, 1, InputLimits.Weeks), step);
    }

    /// <summary>Gives a checked duty its day and its ties. It then fills one cell, though its class still tells whether it is overnight.</summary>
    public WeekDuty Read(V1.Duty given, Duty duty, int index, Fields fields)
    {
        RefuseDailyFields(given, fields);
        if (given.Weekday is < V1.Weekday.Monday or > V1.Weekday.Sunday)
        {
            fields.Add("weekday", $"Missing or unknown in {fields.Owner}; give every duty a weekday, or none.");
        }

        var week = hasWeeks ? fields.Number("week", given.HasWeek ? given.Week : null, 1, weeksOfGroup.GetValueOrDefault(given.Group, InputLimits.Weeks)) : 1;
        var cell = ((week - 1) * Slot.Week) + Math.Clamp((int)given.Weekday - 1, 0, Slot.Sunday);
        var count = fields.Optional("count", given.HasCount, given.Count, 0, InputLimits.Weeks) ?? 1;
        if (isGrid && given.HasWeek && count > 0 && (count > 1 || !filled.Add((given.Group, cell))))
        {
            fields.Add(count > 1 ? "count" : "week", $"{given.Weekday} of week {week} has more than one duty, with {fields.Owner}; a day of a grid holds one. For a list, give no weeks.");
        }

        if (total <= InputLimits.WeekDuties && (total += count) > InputLimits.WeekDuties)
        {
            fields.Add("count", $"With their counts there are more than {InputLimits.WeekDuties} duties; split the depot.");
        }

        duty = duty with { Days = 1, Group = "", Slot = slots[cell % slots.Length], TiedTo = tiedTo.GetValueOrDefault(duty.Id) ?? duty.TiedTo };
        return new(duty, index, total > InputLimits.WeekDuties ? Math.Min(count, 1) : count, given.Group, isGrid ? cell : null);
    }

    public WeekDuties Finish(IReadOnlyList<WeekDuty> duties)
    {
        var busiest = duties.GroupBy(duty => (duty.Group, duty.Duty.Slot!), duty => duty.Count).Select(day => (Day: day.Key.Item2, Duties: day.Sum())).DefaultIfEmpty().MaxBy(day => day.Duties);
        if (busiest.Duties == 0 && duties.Count > 0)
        {
            faults.Add("duties", "Every duty has a count of 0; give at least one.");
        }
        else if (busiest.Duties * step > InputLimits.Weeks)
        {
            faults.Add("duties", $"{busiest.Day.Describe()} has {busiest.Duties} duties, and a grid has at most {InputLimits.Weeks} weeks; split the depot.");
        }

        foreach (var group in duties.Where(duty => duty.Cell is not null).GroupBy(duty => duty.Group))
        {
            weeksOfGroup.TryAdd(group.Key, RoundUp((group.Max(duty => duty.Cell!.Value) / Slot.Week) + 1, step));
        }

        return new(duties, weeksOfGroup);
    }

    /// <summary>A tie with neither of its duties here is another group's. One with only one is probably misspelt.</summary>
    public IEnumerable<Message> Notes(IReadOnlyList<WeekDuty> duties)
    {
        var ids = duties.Select(duty => duty.Duty.Id).ToHashSet();
        string[] unknown = [.. tiedTo.SelectMany(tie => tie.Value.Where(second => ids.Contains(second) != ids.Contains(tie.Key)).Select(second => ids.Contains(second) ? tie.Key : second))];
        return unknown.Length == 0 ? [] : [new("TIE_UNKNOWN", ("duties", unknown))];
    }

    private static int RoundUp(int weeks, int step) => (weeks + step - 1) / step * step;

    private static void RefuseDailyFields(V1.Duty given, Fields fields)
    {
        var (field, instead) = given switch
        {
            { HasDays: true, Days: not 1 } => ("days", "a duty fills only the day on which it signs on"),
            { RestDays: not 0 } => ("rest_days", "rest days are the days without a duty"),
            { DayTypes.Count: > 0 } => ("day_types", "each weekday's duty has its own times"),
            _ => (null, null),
        };
        if (field is not null)
        {
            fields.Add(field, $"In a week roster {instead}; leave this out of {fields.Owner}.");
        }
    }
}
