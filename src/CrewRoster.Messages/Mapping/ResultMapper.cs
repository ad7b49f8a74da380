using CrewRoster.Core.Model;
using CrewRoster.Core.Planning;
using CrewRoster.Core.Solving;
using CrewRoster.Core.Text;
using CrewRoster.Messages.Mapping.Groups;
using CrewRoster.Messages.Text;
using Duration = Google.Protobuf.WellKnownTypes.Duration;

namespace CrewRoster.Messages.Mapping;

/// <summary>Turns what a solver found into a result. Its figures come from the evaluator, never from the solver.</summary>
internal static class ResultMapper
{
    public static V1.SolveResult ToResult(CheckedSolve solve, RosterResult found, TimeSpan solveTime)
    {
        var before = solve.Problem.InUse is { } inUse ? ScoredRoster.Of(inUse, solve.Duties, solve.Problem.Rules, solve.Language, []) : null;
        var result = new V1.SolveResult
        {
            SolveTime = Duration.FromTimeSpan(solveTime),
            Seed = solve.Options.Seed,
            StopReason = Enum.Parse<V1.StopReason>(found.StopReason.ToString()),
            Method = Enum.Parse<V1.Method>(solve.Options.Method.ToString()),
            Threads = solve.Options.Threads,
            Generations = found.Generations,
            Before = before?.Evaluation,
            ModelSize = found.ModelSize is { } size ? new() { ArcVariables = size.ArcVariables, RunVariables = size.RunVariables } : null,
        };

        // A search that was stopped at once may not even have seen the start.
        if (solve.Problem.Answer(found.Roster) is { } best)
        {
            AddRoster(result, solve, best, found, before);
        }
        else
        {
            AddFailure(result, solve, found);
        }

        return result;
    }

    public static V1.Roster ToRoster(CheckedSolve solve, Roster roster) => RosterMapper.Write(solve.Problem.Turned(roster), solve.Duties.Week);

    /// <summary>In hundredths. A roster that misses a spread is not the answer, whatever it costs.</summary>
    public static void SetBound(V1.SolveResult result, long penalty, long claimed)
    {
        var bound = new Bound(penalty, claimed);
        (result.LowerBound, result.Gap) = (Points.FromHundredths(bound.Value), bound.Gap);
        result.ProvenOptimal = bound.IsProof && !result.Evaluation.Spreads.Any(spread => spread.Exceeded);
    }

    private static void AddRoster(V1.SolveResult result, CheckedSolve solve, Roster roster, RosterResult found, ScoredRoster? before)
    {
        var groups = solve.Problem.Groups;
        var guards = groups.All(group => group.Improvement is null) ? null : groups.Zip(roster.Cycles, (group, cycle) => group.Improvement?.KeptBy(cycle, group.Problem)).ToList();
        Message[] fellBack = guards?.Min() == groups[0].Improvement?.Guard ? [] : [new("RHYTHM_NOT_KEPT")];
        var scored = ScoredRoster.Of(roster, solve.Duties, solve.Problem.Rules, solve.Language, [.. fellBack, .. found.Notes, .. solve.Notes], solve.ViolationBytes);
        (result.Outcome, result.Roster, result.Evaluation) = (V1.Outcome.Solved, scored.Roster, scored.Evaluation);
        result.Groups.AddRange(scored.Groups);
        if (before is not null)
        {
            var changes = groups.Zip(roster.Cycles, (group, cycle) => Write(group.Improvement!.Likeness.Compare(cycle))).ToList();
            result.Guard = Write(guards?.Min());
            result.Changes = changes is [var only] ? only : new() { Cells = changes.Sum(each => each.Cells), Successions = changes.Sum(each => each.Successions) };
            foreach (var (i, group) in result.Groups.Index())
            {
                (group.Before, group.Guard, group.Changes) = (before.Groups[i].Evaluation, Write(guards?[i]), changes[i]);
            }
        }

        if (solve.Problem.Split is { } split)
        {
            SpreadMapper.Mark(result.Evaluation, split.Spreads, solve.Language);
        }

        AddBounds(result, scored.Penalty, found);
        if (!scored.Evaluation.Legal && found.NoneLegalBecause is { } reason)
        {
            AddReason(result, reason, solve.Language);
        }
    }

    private static void AddBounds(V1.SolveResult result, long penalty, RosterResult found)
    {
        if (found.LowerBound is { } claimed)
        {
            SetBound(result, penalty, claimed);
        }

        for (var index = 0; index < Math.Min(result.Groups.Count, found.GroupBounds.Count); index++)
        {
            if ((result.Groups[index], found.GroupBounds[index]) is (var group, { } own))
            {
                group.LowerBound = Points.FromHundredths(new Bound(Points.ToHundredths(group.Evaluation.Penalty), own).Value);
            }
        }
    }

    private static void AddFailure(V1.SolveResult result, CheckedSolve solve, RosterResult found)
    {
        var limits = solve.Problem.LimitNames;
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

    private static V1.Guard Write(Guard? guard) => Enum.Parse<V1.Guard>($"{guard}");

    private static V1.Changes Write(Changes changes) =>
        new() { Cells = changes.Days.Count, Successions = changes.Successions, Days = { changes.Days }, FirstDayInUse = changes.Turn + 1 };
}
