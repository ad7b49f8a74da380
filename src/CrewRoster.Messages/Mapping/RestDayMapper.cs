using CrewRoster.Core.Model;
using CrewRoster.Core.Planning;

namespace CrewRoster.Messages.Mapping;

/// <summary>Applies a request's rest-day policy and rest-day pins to its problem.</summary>
internal static class RestDayMapper
{
    public static Problem Apply(Problem problem, V1.SolveRequest request, IReadOnlyDictionary<string, int> allPinned, Faults faults)
    {
        var pinned = allPinned.Keys.Intersect(problem.Links.Select(link => link.Id)).ToDictionary(id => id, id => allPinned[id]);
        int? crews = request.RestDays is { HasCrews: true } policy ? policy.Crews : null;
        var planner = new RestDayPlanner(pinned, crews, (input, message) => faults.Add(
            input switch { RestDayInput.Crews => "rest_days.crews", RestDayInput.Pins => PinsMapper.RestDaysField, _ => "start" }, message));
        if (request.Improve)
        {
            return planner.AsManyAsInUse(problem);
        }

        if (crews is not null || request.RestDays is { Movable: true } || request.Pins?.Pattern is not null)
        {
            return planner.Movable(problem);
        }

        var own = problem.Links.ToDictionary(link => link.Id, link => link.RestDays);
        foreach (var link in (problem.Start ?? []).Where(link => link.RestDays != own[link.Id] && !pinned.ContainsKey(link.Id)))
        {
            faults.Add($"start.entries[{request.Start.Entries.TakeWhile(entry => entry.DutyId != link.Id).Count()}].rest_days",
                $"The start has {Words.Count(link.RestDays, "rest day")} after duty {Words.Quote(link.Id)}, " +
                $"which has {own[link.Id]}; make them agree, or let rest days move.");
        }

        return planner.Fixed(problem);
    }
}
