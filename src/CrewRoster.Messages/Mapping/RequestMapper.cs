using CrewRoster.Core.Model;
using CrewRoster.Core.Planning;
using CrewRoster.Core.Solving;
using CrewRoster.Core.Text;
using CrewRoster.Messages.Mapping.Rules;
using CrewRoster.Messages.Mapping.Weeks;

namespace CrewRoster.Messages.Mapping;

/// <summary>A request that has passed every check. Results begin with the duty <paramref name="FirstDutyId"/>.</summary>
internal sealed record CheckedSolve(Problem Problem, SolverOptions Options, string FirstDutyId)
{
    /// <summary>Null unless a roster in use is to be bettered.</summary>
    public Improvement? Improvement { get; init; }

    /// <summary>Null for a daily cycle.</summary>
    public WeekDuties? Week { get; init; }

    public Language Language { get; init; } = Language.English;

    /// <summary>What a planner should know of how the request was read.</summary>
    public IReadOnlyList<Message> Notes { get; init; } = [];
}

/// <summary>Turns a request into a problem for the solvers, or throws INVALID_ARGUMENT with every fault.</summary>
internal static class RequestMapper
{
    /// <param name="request">What to check.</param>
    /// <param name="refusal">Says why a method cannot take a problem, or null if it can.</param>
    public static CheckedSolve ToSolve(V1.SolveRequest request, Func<Problem, Method, string?> refusal)
    {
        var faults = new Faults();
        var duties = DutyMapper.Read(request.Duties, request.Depot, faults, ProfileMapper.NightWindow(request.Profile, faults));
        var start = RosterMapper.Read(request.Start, "start", duties, faults);
        var inUse = start ?? duties.All;
        var rules = ProfileMapper.Read(request.Profile, duties, inUse, faults);
        var options = OptionsMapper.Read(request.Options ?? new(), faults);
        var pins = new PinsMapper(request.Pins ?? new(), duties, faults);
        var (limits, pinnedRestDays) = (pins.Limits(), pins.RestDays());
        var improvement = ImprovementOf(request, inUse, faults);
        var language = faults.LanguageOf(request.Language);
        if (request.Improve)
        {
            WeekProblemMapper.RequireGrid(duties, request.Start, "start", faults);
        }

        if (duties is { IsSound: true, Week: null } && request.HasWeeks)
        {
            faults.Add("weeks", "Only a week roster has weeks; give every duty a weekday, or ask for crews.");
        }

        if (!duties.IsSound || duties.Week is not null || (request.Start is not null && start is null && request.Improve))
        {
            faults.ThrowIfAny();
        }

        var problem = duties.Week is { } week
            ? WeekProblemMapper.For(request, week, start, improvement?.Under(rules), rules, pinnedRestDays, faults).Keeping(limits)
            : RestDayMapper.Apply((improvement?.Under(rules) ?? new(duties.All, rules) { Start = start }).Keeping(limits), request, pinnedRestDays, faults);
        faults.ThrowIfAny();

        problem = request.Options is { RequireLegal: true } ? problem.DemandingLegality() : problem;
        return refusal(problem, options.Method) is { } reason
            ? throw RpcErrors.Invalid("options.method", reason)
            : new(problem, options, duties.All[0].Id) { Improvement = improvement, Week = duties.Week, Language = language, Notes = duties.Notes };
    }

    private static Improvement? ImprovementOf(V1.SolveRequest request, Cycle inUse, Faults faults)
    {
        var guard = faults.Known("guard", request.Guard, "GUARD_STRAIN, GUARD_RHYTHM or GUARD_PATTERN");
        int? mostChanges = request.HasMaxChanges ? faults.InRange<int>("max_changes", request.MaxChanges, 0, int.MaxValue) : null;
        if (!request.Improve && (guard != V1.Guard.Unspecified || mostChanges is not null))
        {
            faults.Add(mostChanges is null ? "guard" : "max_changes", "Only improve has a roster in use to keep to; leave this out, or improve.");
        }

        return request.Improve ? new(inUse, guard == V1.Guard.Unspecified ? null : Enum.Parse<Guard>(guard.ToString()), mostChanges) : null;
    }
}
