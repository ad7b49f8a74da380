using CrewRoster.Core.Groups;
using CrewRoster.Core.Model;
using CrewRoster.Core.Solving;
using CrewRoster.Core.Text;
using CrewRoster.Messages.Mapping.Groups;
using CrewRoster.Messages.Mapping.Rules;
using CrewRoster.Messages.Mapping.Weeks;

namespace CrewRoster.Messages.Mapping;

/// <summary>A request that has passed every check.</summary>
internal sealed record CheckedSolve(RosterProblem Problem, SolverOptions Options, DutyList Duties)
{
    public Language Language { get; init; } = Language.English;

    /// <summary>The most that a result's violations may take.</summary>
    public int ViolationBytes { get; init; } = EvaluationMapper.ViolationBytes;

    /// <summary>What a planner should know of how the request was read.</summary>
    public IReadOnlyList<Message> Notes => [.. Duties.Notes, .. OptionsMapper.Notes(Options)];
}

/// <summary>Turns a request into a problem for the solvers, or throws INVALID_ARGUMENT with every fault.</summary>
internal static class RequestMapper
{
    /// <param name="request">What to check.</param>
    /// <param name="refusal">Says why a method cannot take a problem, or null if it can.</param>
    public static CheckedSolve ToSolve(V1.SolveRequest request, Func<RosterProblem, Method, string?> refusal)
    {
        var faults = new Faults();
        var duties = DutyMapper.Read(request.Duties, request.Depot, faults, ProfileMapper.NightWindow(request.Profile, faults));
        var start = RosterMapper.Read(request.Start, "start", duties, faults);
        var inUse = start ?? duties.InUse;
        var rules = ProfileMapper.Read(request.Profile, duties, [.. inUse.Links], faults);
        var options = OptionsMapper.Read(request.Options ?? new(), faults);
        var pins = new PinsMapper(request.Pins ?? new(), duties, faults);

        // A week roster's ids recur in several groups, and a split moves duties between them. Every pin then holds in every group.
        var limits = pins.Limits(duties.Week is null && request.Split is null ? inUse.Cycles : [duties.All]);
        var pinnedRestDays = pins.RestDays();
        var groups = new GroupMapper(request, duties, rules, pinnedRestDays, faults);
        var language = faults.LanguageOf(request.Language);
        WeekProblemMapper.Check(request, duties, inUse, faults);
        if (!duties.IsSound || duties.Week is not null || (request.Start is not null && start is null && request.Improve))
        {
            faults.ThrowIfAny();
        }

        var split = request.Split is null ? null : new SplitMapper(request, duties, rules, limits[0], pinnedRestDays, faults);
        var problem = split is not null && !request.Improve ? split.Anew(start) : groups.AsTheyStand(inUse, isStart: start is not null, limits);
        problem = split is not null && request.Improve ? split.Trading(problem) : problem;
        faults.ThrowIfAny();
        return refusal(problem, options.Method) is { } reason
            ? throw RpcErrors.Invalid("options.method", reason)
            : new(problem, options, duties) { Language = language };
    }
}
