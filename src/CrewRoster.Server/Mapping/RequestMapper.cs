using CrewRoster.Core.Model;
using CrewRoster.Core.Planning;
using CrewRoster.Solvers;

namespace CrewRoster.Server.Mapping;

/// <summary>A request that has passed every check. Results begin with the duty <paramref name="FirstDutyId"/>.</summary>
internal sealed record CheckedSolve(Problem Problem, SolverOptions Options, string FirstDutyId)
{
    /// <summary>For improve: the roster to better.</summary>
    public IReadOnlyList<Duty>? InUse { get; init; }
}

/// <summary>Turns a request into a problem for the solvers, or throws INVALID_ARGUMENT with every fault.</summary>
internal static class RequestMapper
{
    public static CheckedSolve ToSolve(V1.SolveRequest request)
    {
        var faults = new Faults();
        var duties = DutyMapper.Read(request.Duties, faults);
        var start = RosterMapper.Read(request.Start, "start", duties, faults);
        var inUse = start ?? duties.All;
        var rules = ProfileMapper.Read(request.Profile, duties, inUse, faults);
        var options = OptionsMapper.Read(request.Options ?? new(), faults);
        var pins = new OrderPins(duties, faults).Read(request.Pins ?? new());
        var restDays = new RestDayMapper(request, duties, faults);
        if (!duties.IsSound || (request.Start is not null && start is null && request.Improve))
        {
            faults.ThrowIfAny();
        }

        var problem = restDays.Apply(request.Improve ? Improvement.Of(inUse, rules) : new(duties.All, rules) { Start = start });
        faults.ThrowIfAny();

        var limits = request.Options is { RequireLegal: true } ? Legal(problem) : problem.Limits;
        problem = problem with { Limits = [.. pins, .. limits] };
        return Solver.Refusal(problem, options.Method) is { } refusal
            ? throw RpcErrors.Invalid("options.method", refusal)
            : new(problem, options, duties.All[0].Id) { InUse = request.Improve ? inUse : null };
    }

    // These replace improve's limits on the same rules, which allow as many violations as are in use.
    private static IEnumerable<Limit> Legal(Problem problem) => problem.Limits
        .Where(limit => !problem.Rules.Contains(limit.Rule))
        .Concat(problem.Rules.Where(rule => rule.Hard).Select(rule => new Limit(rule)));
}
