using CrewRoster.Core.Model;
using CrewRoster.Core.Planning;

namespace CrewRoster.Server.Mapping;

/// <summary>Applies a request's rest-day policy and rest-day pins to its problem.</summary>
internal sealed class RestDayMapper(V1.SolveRequest request, DutyList duties, Faults faults)
{
    private const string CrewsField = "rest_days.crews";
    private const string PinsField = "pins.rest_days";

    private readonly Dictionary<string, int> pinned = ReadPins(request.Pins ?? new(), duties, faults);
    private readonly int? crews = request.RestDays is { HasCrews: true } policy ? policy.Crews : null;

    public Problem Apply(Problem problem)
    {
        if (request.Improve)
        {
            return WithinRosterInUse(problem);
        }

        return crews is not null || request.RestDays is { Movable: true } ? Movable(problem) : Fixed(problem);
    }

    private static Dictionary<string, int> ReadPins(V1.Pins pins, DutyList duties, Faults faults)
    {
        var pinned = new Dictionary<string, int>();
        foreach (var (path, pin) in faults.Each(PinsField, pins.RestDays))
        {
            var days = faults.InRange<int>($"{path}.rest_days", pin.RestDays, 0, InputLimits.RestDays);
            if (duties.Find($"{path}.duty_id", pin.DutyId) is not null && !pinned.TryAdd(pin.DutyId, days)
                && pinned[pin.DutyId] != days)
            {
                faults.Add(path,
                    $"Duty {Faults.Quote(pin.DutyId)} is pinned to both {pinned[pin.DutyId]} and {days} rest days; " +
                    "drop one of these pins.");
            }
        }

        return pinned;
    }

    private static int RestDaysOf(IEnumerable<Duty> roster) => roster.Sum(duty => duty.RestDays);

    private Problem Fixed(Problem problem)
    {
        var own = problem.Duties.ToDictionary(duty => duty.Id, duty => duty.RestDays);
        foreach (var (i, duty) in (problem.Start ?? []).Index())
        {
            if (duty.RestDays != own[duty.Id] && !pinned.ContainsKey(duty.Id))
            {
                faults.Add($"start.entries[{i}].rest_days",
                    $"The start has {Words.Count(duty.RestDays, "rest day")} after duty {Faults.Quote(duty.Id)}, " +
                    $"which has {own[duty.Id]}; make them agree, or let rest days move.");
            }
        }

        Duty Pinned(Duty duty) => pinned.TryGetValue(duty.Id, out var days) ? duty with { RestDays = days } : duty;
        return problem with { Duties = [.. problem.Duties.Select(Pinned)], Start = problem.Start?.Select(Pinned).ToList() };
    }

    private Problem Movable(Problem problem)
    {
        var filled = problem.Duties.Sum(duty => duty.Days);
        if (crews < filled)
        {
            faults.Add(CrewsField,
                $"{crews} crews are too few: the duties alone fill {filled} days. Give {filled}, plus one for each rest day.");
            return problem;
        }

        var total = crews - filled ?? RestDaysOf(problem.Duties);
        if (crews is null && problem.Start is { } start && RestDaysOf(start) != total)
        {
            faults.Add("start",
                $"The start has {Words.Count(RestDaysOf(start), "rest day")} and the duties have {total}; " +
                $"make them agree, or ask for {filled + RestDaysOf(start)} crews.");
        }

        var longest = RestDayPlan.LongestBlock(total - pinned.Values.Sum(), problem.Duties.Count - pinned.Count, problem.Rules);
        var given = problem.Duties.Concat(problem.Start ?? []).ToLookup(duty => duty.Id, duty => duty.RestDays);
        return Place(problem, total, duty => Math.Max(longest, given[duty.Id].Max()));
    }

    private Problem WithinRosterInUse(Problem problem)
    {
        var inUse = problem.Duties.Sum(duty => duty.Cells);
        if (crews is not null && crews != inUse)
        {
            faults.Add(CrewsField,
                $"Improve keeps the {inUse} crews of the roster in use; leave crews out, or solve for {crews} instead.");
        }

        var longest = problem.Duties.Max(duty => duty.RestDays);
        foreach (var (id, days) in pinned.Where(pin => pin.Value > longest))
        {
            faults.Add(PinsField,
                $"Duty {Faults.Quote(id)} is pinned to {Words.Count(days, "rest day")}, " +
                $"but improve keeps to the longest block in use; pin at most {longest}.");
        }

        return Place(problem, RestDaysOf(problem.Duties), _ => longest);
    }

    private Problem Place(Problem problem, int total, Func<Duty, int> longestAfter)
    {
        var free = total - pinned.Values.Sum();
        RestRange RangeOf(Duty duty) =>
            pinned.TryGetValue(duty.Id, out var days) ? new(days, days) : new(0, Math.Min(free, longestAfter(duty)));

        var ranges = problem.Duties.Select(RangeOf).ToList();
        if (free < 0)
        {
            faults.Add(PinsField,
                $"The pins ask for {Words.Count(total - free, "rest day")} and the cycle has {total}; pin fewer, or add crews.");
            return problem;
        }

        if (ranges.Sum(range => range.Max) is var room && room < total)
        {
            faults.Add(pinned.Count > 0 ? PinsField : CrewsField,
                $"The cycle has {Words.Count(total, "rest day")}, but there is room for only {room} after the duties; " +
                $"{(pinned.Count > 0 ? "loosen the pins or " : "")}ask for fewer crews.");
            return problem;
        }

        return problem with
        {
            Duties = RestDayPlan.Fit(problem.Duties, RangeOf, total),
            Start = problem.Start is { } start ? RestDayPlan.Fit(start, RangeOf, total) : null,

            // With no day free to move, the solvers can take their faster way.
            RestRanges = free > 0 ? ranges : null,
        };
    }
}
