using CrewRoster.Core.Solving;
using CrewRoster.Messages.Mapping;
using CrewRoster.Messages.Mapping.Groups;
using CrewRoster.Messages.Validation;
using CrewRoster.Server.Jobs.Storage;
using CrewRoster.Server.Solving;
using CrewRoster.Solvers;
using CrewRoster.V1;
using Google.Protobuf.WellKnownTypes;
using Roster = CrewRoster.Core.Model.Roster;
using StopReason = CrewRoster.Core.Solving.StopReason;

namespace CrewRoster.Server.Jobs.Running;

/// <summary>Makes a job's attempts read as one search: each starts from the last checkpoint, with the time left.</summary>
internal sealed class Resumption
{
    private static readonly TimeSpan LeastTime = TimeSpan.FromMilliseconds(100);

    private readonly CheckedSolve solve;
    private readonly Roster? savedRoster;
    private readonly long savedPenalty;
    private readonly bool savedKeepsLimits;
    private readonly long? savedBound;
    private readonly long generations;
    private readonly TimeSpan spent;

    public Resumption(JobRow job)
    {
        var request = job.ReadRequest();
        (request.Options ??= new()).Seed = unchecked((ulong)job.Seed);
        Remaining = solve = RequestMapper.ToSolve(request, Solver.Refusal);
        if (job.ReadProgress() is not { BestRoster: { } roster } saved)
        {
            return;
        }

        savedRoster = Read(roster);
        savedPenalty = solve.Problem.Penalty(savedRoster);
        savedKeepsLimits = solve.Problem.Admits(savedRoster);
        savedBound = saved.HasLowerBound ? Points.ToHundredths(saved.LowerBound) : null;
        generations = saved.Generation;
        spent = saved.Elapsed.ToTimeSpan();

        // The start is set after mapping, so that improve's limits and changed successions still refer to the roster in use.
        Remaining = solve with
        {
            Problem = solve.Problem.ResumingAt(savedRoster),
            Options = solve.Options with
            {
                TimeLimit = new[] { solve.Options.TimeLimit - spent, LeastTime }.Max(),
                MaxGenerations = solve.Options.MaxGenerations is { } most ? Math.Max(1, most - generations) : null,
            },
        };
    }

    /// <summary>What this attempt has to do.</summary>
    public CheckedSolve Remaining { get; }

    /// <summary>The checkpoint as a cancelled job's result, or null when it has no roster that may be returned.</summary>
    public SolveResult? CancelledResult()
    {
        if (!savedKeepsLimits)
        {
            return null;
        }

        var result = ToResult(savedRoster!);
        result.Convergence.Add(ProgressMapper.ToPoint(spent, savedPenalty, savedBound));
        return result;
    }

    public Progress Continue(RosterProgress now)
    {
        // A search for the fewest weeks may have left the checkpoint's length, and with it its penalty and bound.
        var sameLength = savedRoster?.Crews == now.Best.Crews;
        var whole = now with
        {
            Generation = generations + now.Generation,
            Elapsed = spent + now.Elapsed,
            LowerBound = new[] { now.LowerBound, sameLength ? savedBound : null }.Max(),
        };
        var savedIsBetter = savedKeepsLimits && sameLength && solve.Problem.MeritOf(savedRoster!).Beats(solve.Problem.MeritOf(now.Best));
        return ProgressMapper.ToProgress(
            solve, savedIsBetter ? whole with { Best = savedRoster!, BestPenalty = savedPenalty } : whole, withRoster: true);
    }

    public SolveResult Continue(SolveResult last)
    {
        // No method starts from the saved bound, so this attempt's may be the weaker.
        var result = last;
        if (WholeRoster.Of(last) is { } roster && last.Evaluation.Crews == savedRoster?.Crews
            && savedBound > (last.HasLowerBound ? Points.ToHundredths(last.LowerBound) : -1))
        {
            result = ToResult(Read(roster));
            (result.StopReason, result.Threads, result.ModelSize) = (last.StopReason, last.Threads, last.ModelSize);
            result.Convergence.AddRange(last.Convergence);
        }

        result.SolveTime = (spent + last.SolveTime.ToTimeSpan()).ToDuration();
        result.Generations = generations + last.Generations;
        foreach (var point in result.Convergence)
        {
            point.Elapsed = (spent + point.Elapsed.ToTimeSpan()).ToDuration();
        }

        return result;
    }

    private SolveResult ToResult(Roster roster) => ResultMapper.ToResult(
        solve,
        new RosterResult(roster, solve.Problem.Penalty(roster), StopReason.Cancelled)
        {
            LowerBound = savedBound,
            Generations = generations,
        },
        spent);

    private Roster Read(V1.Roster saved) =>
        RosterMapper.Read(saved, "best_roster", solve.Duties, new Faults()) ?? throw new InvalidDataException("The job's saved roster is not one of its duties.");
}
