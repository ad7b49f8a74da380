using CrewRoster.Core.Model;
using CrewRoster.Core.Scoring;
using CrewRoster.Solvers;
using Duration = Google.Protobuf.WellKnownTypes.Duration;

namespace CrewRoster.Server.Mapping;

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
            Before = solve.InUse is { } inUse ? EvaluationMapper.Write(Evaluator.Evaluate(inUse, problem.Rules)) : null,
            ModelSize = found.ModelSize is { } size
                ? new() { ArcVariables = size.ArcVariables, RunVariables = size.RunVariables }
                : null,
        };

        // A search that was stopped at once may not even have seen the start.
        var best = new[] { found.Roster, problem.Start }.Where(roster => roster is not null && problem.Excess(roster) == 0)
            .MinBy(roster => problem.Penalty(roster!));
        if (best is null)
        {
            AddFailure(result, found, problem);
        }
        else
        {
            AddRoster(result, FromFirstDuty(solve, best), found.LowerBound, problem);
        }

        return result;
    }

    public static V1.Roster ToRoster(CheckedSolve solve, IReadOnlyList<Duty> roster) =>
        RosterMapper.Write(FromFirstDuty(solve, roster));

    private static void AddRoster(V1.SolveResult result, Duty[] roster, long? lowerBound, Problem problem)
    {
        var evaluation = Evaluator.Evaluate(roster, problem.Rules);
        var penalty = evaluation.Penalty;
        result.Outcome = V1.Outcome.Solved;
        result.Roster = RosterMapper.Write(roster);
        result.Evaluation = EvaluationMapper.Write(evaluation);
        if (lowerBound is { } claimed)
        {
            // A bound above a real roster's penalty is wrong, and must not pass for a proof.
            var bound = claimed > penalty ? 0 : Math.Max(0, claimed);
            result.LowerBound = Points.FromHundredths(bound);
            result.Gap = penalty == 0 ? 0 : (double)(penalty - bound) / penalty;
            result.ProvenOptimal = bound == penalty;
        }
    }

    private static void AddFailure(V1.SolveResult result, SolverResult found, Problem problem)
    {
        if (found.ImpossibleBecause is { } reason)
        {
            result.Outcome = V1.Outcome.ProvenImpossible;
            result.OutcomeReason = reason;
            return;
        }

        var limits = string.Join(", ", problem.Limits.Select(limit => limit.Rule.Id));
        result.Outcome = V1.Outcome.NoneFound;
        result.OutcomeReason = problem.Limits.Count == 0
            ? "The search ended before it had a roster. Allow more time."
            : $"The search ended before it found a roster that keeps all of: {limits}. " +
              "One may exist: allow more time, or loosen these.";
        if (found.LowerBound is { } bound)
        {
            result.LowerBound = Points.FromHundredths(bound);
        }
    }

    private static Duty[] FromFirstDuty(CheckedSolve solve, IReadOnlyList<Duty> roster) =>
        Cycle.StartingAt(roster, roster.TakeWhile(duty => duty.Id != solve.FirstDutyId).Count());
}
