using CrewRoster.Core.Model;
using CrewRoster.Core.Planning;
using CrewRoster.Core.Scoring;
using CrewRoster.Core.Solving;
using CrewRoster.Core.Text;
using CrewRoster.Messages.Text;
using Duration = Google.Protobuf.WellKnownTypes.Duration;

namespace CrewRoster.Messages.Mapping;

/// <summary>Turns what a solver found into a result. Its figures come from the evaluator, never from the solver.</summary>
internal static class ResultMapper
{
    public static V1.SolveResult ToResult(CheckedSolve solve, SolverResult found, TimeSpan solveTime)
    {
        var problem = solve.Problem;
        var result = new V1.SolveResult
        {
            SolveTime = Duration.FromTimeSpan(solveTime),
            Seed = solve.Options.Seed,
            StopReason = Enum.Parse<V1.StopReason>(found.StopReason.ToString()),
            Method = Enum.Parse<V1.Method>(solve.Options.Method.ToString()),
            Threads = solve.Options.Threads,
            Generations = found.Generations,
            Before = solve.Improvement is { InUse: var inUse } ? EvaluationMapper.Write(Evaluator.Evaluate(inUse, problem.Rules), solve.Language, []) : null,
            ModelSize = found.ModelSize is { } size ? new() { ArcVariables = size.ArcVariables, RunVariables = size.RunVariables } : null,
        };

        // A search that was stopped at once may not even have seen the start.
        if (problem.BestOf(found.Roster, problem.Plan is { Weeks: null } ? null : problem.Start) is { } best)
        {
            AddRoster(result, solve, Turned(solve, best), found);
        }
        else
        {
            AddFailure(result, solve, found);
        }

        return result;
    }

    public static V1.Roster ToRoster(CheckedSolve solve, IReadOnlyList<Link> links) => RosterMapper.Write(Turned(solve, links), solve.Week);

    private static void AddRoster(V1.SolveResult result, CheckedSolve solve, Cycle cycle, SolverResult found)
    {
        var evaluation = Evaluator.Evaluate(cycle, solve.Problem.Rules);
        var guard = solve.Improvement?.KeptBy(cycle, solve.Problem);
        Message[] fellBack = guard == solve.Improvement?.Guard ? [] : [new("RHYTHM_NOT_KEPT")];
        result.Outcome = V1.Outcome.Solved;
        result.Roster = RosterMapper.Write(cycle, solve.Week);
        result.Evaluation = EvaluationMapper.Write(evaluation, solve.Language, [.. fellBack, .. found.Notes, .. solve.Notes]);
        if (solve.Improvement is { } improvement)
        {
            result.Guard = Enum.Parse<V1.Guard>($"{guard}");
            result.Changes = Write(improvement.Likeness.Compare(cycle));
        }

        if (found.LowerBound is { } claimed)
        {
            var bound = new Bound(evaluation.Penalty, claimed);
            (result.LowerBound, result.Gap, result.ProvenOptimal) = (Points.FromHundredths(bound.Value), bound.Gap, bound.IsProof);
        }

        if (!evaluation.Legal && found.NoneLegalBecause is { } reason)
        {
            AddReason(result, reason, solve.Language);
        }
    }

    private static void AddFailure(V1.SolveResult result, CheckedSolve solve, SolverResult found)
    {
        var limits = (solve.Problem.Fallback ?? solve.Problem).AsMeant().LimitNames;
        result.Outcome = found.ImpossibleBecause is null ? V1.Outcome.NoneFound : V1.Outcome.ProvenImpossible;
        AddReason(result, found.ImpossibleBecause ?? (limits.Length == 0 ? new("NONE_FOUND.no-limits") : new("NONE_FOUND", ("rules", limits))), solve.Language);
        if (found is { ImpossibleBecause: null, LowerBound: { } bound })
        {
            result.LowerBound = Points.FromHundredths(bound);
        }
    }

    private static void AddReason(V1.SolveResult result, Message reason, Language language)
    {
        result.Reason = reason.ToWarning(language);
        result.OutcomeReason = result.Reason.Message;
    }

    private static V1.Changes Write(Changes changes) =>
        new() { Cells = changes.Days.Count, Successions = changes.Successions, Days = { changes.Days }, FirstDayInUse = changes.Turn + 1 };

    // A cycle that must stay like the one in use is shown lined up with it.
    private static Cycle Turned(CheckedSolve solve, IReadOnlyList<Link> links) =>
        solve.Problem.Form == RosterForm.Weeks ? new(links)
        : solve.Problem.Likeness?.Align(new(links)) ?? new Cycle(links).StartingAt(links.TakeWhile(link => link.Id != solve.FirstDutyId).Count());
}
