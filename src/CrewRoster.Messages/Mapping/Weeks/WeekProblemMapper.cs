using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;
using CrewRoster.Core.Weeks;

namespace CrewRoster.Messages.Mapping.Weeks;

/// <summary>Settles how many weeks a request's grid has, and writes the figures of one.</summary>
internal static class WeekProblemMapper
{
    private const string PinnedDaysField = "pins.days";

    /// <summary>For a call that needs a grid, where the request gives none.</summary>
    public static void RequireGrid(DutyList duties, V1.Roster? roster, string field, Faults faults)
    {
        if (roster is null && duties is { IsSound: true, Week.Listed: [{ Cell: null }, ..] })
        {
            faults.Add(field, "The duties are a list by weekday, and stand in no grid. Give the grid in use, or solve to build one.");
        }
    }

    /// <summary>Checks what a request asks of its grids as a whole, or that it asks nothing of a daily cycle.</summary>
    public static void Check(V1.SolveRequest request, DutyList duties, Roster inUse, Faults faults)
    {
        var pins = request.Pins?.Days ?? [];
        if (duties is { IsSound: true, Week: null } && (request.HasWeeks || pins.Count > 0))
        {
            faults.Add(request.HasWeeks ? "weeks" : PinnedDaysField, "Only a week roster has this; give every duty a weekday, or leave it out.");
        }
        else if (pins.Count > 0 && request is { Split: not null, Improve: false })
        {
            faults.Add(PinnedDaysField, "A new split has new grids, with no days to pin; leave this out, or improve.");
        }
        else if (request.Improve || pins.Count > 0)
        {
            RequireGrid(duties, request.Start, "start", faults);
        }

        foreach (var (path, pin) in faults.Count == 0 ? faults.Each(PinnedDaysField, pins, InputLimits.WeekDuties) : [])
        {
            if (inUse.Cycles.FirstOrDefault(cycle => cycle.Name == pin.Group || (pin.Group.Length == 0 && inUse.Cycles.Count == 1)) is { } grid)
            {
                faults.InRange<int>($"{path}.day", pin.Day, 1, grid.Days);
            }
            else
            {
                faults.Add($"{path}.group", $"No group is called {Words.Quote(pin.Group)}; name the one whose day this is.");
            }
        }
    }

    /// <summary>The problem of improve if there is one, or else that of building a grid.</summary>
    public static Problem For(V1.SolveRequest request, WeekDuties duties, Cycle? start, Problem? improve, IReadOnlyList<Rule> rules, IReadOnlyDictionary<string, int> pinnedRestDays, Faults faults)
    {
        // A start may have moved duties between groups.
        var held = start is null ? duties.Duties : [.. start.Select(link => link.Duty)];
        var (inUse, step) = (start ?? duties.InUse, held[0].Slot!.Step);
        var (field, asked) = request switch
        {
            { HasWeeks: true } => ("weeks", request.Weeks),
            { RestDays.HasCrews: true } => ("rest_days.crews", faults.InRange<int>("rest_days.crews", request.RestDays.Crews, 1, InputLimits.Weeks / step) * step),
            _ => ("weeks", inUse?.Weeks ?? duties.Weeks ?? 0),
        };
        int? weeks = asked == 0 ? null : WeekDutyMapper.WholeSteps(faults, field, asked, step);
        if (request is { HasWeeks: true, RestDays.HasCrews: true })
        {
            faults.Add("weeks", "Weeks and crews both set the length of the grid; give one.");
        }
        else if (weeks != inUse?.Weeks && (improve is not null || (start is not null && weeks is not null)))
        {
            faults.Add(field, $"The {(improve is null ? "start" : "roster in use")} has {Words.Count(inUse!.Weeks, "week")}; leave this out, or solve with no start.");
        }

        var problem = improve ?? new WeekPlan(weeks).For(held, rules) with { Start = weeks is null || weeks == inUse?.Weeks ? inUse : null };
        var group = start?.Name ?? duties.Listed[0].Group;
        if (request.Pins?.Days.Where(pin => pin.Group.Length == 0 || pin.Group == group).Select(pin => pin.Day).ToHashSet() is { Count: > 0 } pinned)
        {
            if (weeks != inUse!.Weeks && improve is null)
            {
                faults.Add(PinnedDaysField, $"Pinned days need the {Words.Count(inUse.Weeks, "week")} of the grid that they are in; leave them out, or keep its length.");
            }

            problem = problem with { Likeness = ((WeekLikeness?)problem.Likeness ?? new(inUse) { KeepsSpare = false }) with { PinnedDays = pinned } };
        }

        return pinnedRestDays.Count == 0 ? problem : problem.Keeping([new PinnedRestDaysRule(pinnedRestDays) { Id = "pinned rest days" }]);
    }

    public static V1.WeekFigures? Write(WeekFigures? figures)
    {
        if (figures is null)
        {
            return null;
        }

        var message = new V1.WeekFigures
        {
            RestsUnderTwelveHours = figures.RestsUnderTwelveHours,
            LongestStretchDays = figures.LongestStretchDays,
            MostDaysInWeek = figures.MostDaysInWeek,
            MostMinutesInWeek = figures.MostMinutesInWeek,
            MostMinutesInSevenDays = figures.MostMinutesInSevenDays,
            LoneRestDays = figures.LoneRestDays,
            LoneWorkingDays = figures.LoneWorkingDays,
            LongestNightRun = figures.LongestNightRun,
            BackwardRotations = figures.BackwardRotations,
            WeekendsOff = figures.WeekendsOff,
            BreaksOfThreeDays = figures.BreaksOfThreeDays,
        };
        if (figures.ShortestRestMinutes is { } rest)
        {
            message.ShortestRestMinutes = rest;
        }

        return message;
    }
}
