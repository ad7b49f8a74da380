using CrewRoster.Core.Solving;
using CrewRoster.Messages.Mapping;
using CrewRoster.Messages.Mapping.Rules;
using CrewRoster.Server.Jobs.Running;
using CrewRoster.Server.Jobs.Storage;
using CrewRoster.Server.Tests.Support;
using CrewRoster.Solvers;
using CrewRoster.V1;
using Google.Protobuf;
using static CrewRoster.Server.Tests.Mapping.Requests;

namespace CrewRoster.Server.Tests.Jobs;

public sealed class ResumptionTests
{
    private readonly SolveRequest request = Requests.Solve();

    [Fact]
    public void An_attempt_starts_from_the_checkpoint_with_what_is_left()
    {
        var saved = Solved(request).Roster;

        var remaining = Resume(saved).Remaining;

        Assert.Equal(saved, ResultMapper.ToRoster(remaining, remaining.Only().Start!.AsRoster()));
        Assert.Equal(
            (Patience.Limit - TimeSpan.FromSeconds(7), 1L, ulong.MaxValue),
            (remaining.Options.TimeLimit, remaining.Options.MaxGenerations!.Value, remaining.Options.Seed));
    }

    [Fact]
    public void Improve_still_measures_against_the_roster_in_use()
    {
        request.Improve = true;
        request.Profile = ProfileMapper.BuiltIn("paper");
        request.Profile.Rules.Add(new Rule { Id = "change", Weight = 0.01, ChangedSuccession = new() });
        var first = Solved(request);
        var original = RequestMapper.ToSolve(request, Solver.Refusal).Only();

        var resumption = Resume(first.Roster);

        Assert.NotEqual(0, first.Evaluation.RuleTotals.Single(total => total.RuleId == "change").Count);
        var resumed = resumption.CancelledResult()!;
        Assert.Equal((first.Before, first.Evaluation), (resumed.Before, resumed.Evaluation));
        Assert.Equal(Counts(original), Counts(resumption.Remaining.Only()));

        IEnumerable<(long, long)> Counts(Core.Model.Problem problem) =>
            problem.Limits.Select(limit => (limit.Allowed, limit.Count(original.Links)));
    }

    [Fact]
    public void A_checkpoint_that_breaks_a_pin_is_no_result()
    {
        var saved = Solved(request).Roster;
        request.Pins = new();
        request.Pins.Forbidden.Add(new ForbiddenSuccession { FromId = saved.Entries[0].DutyId, ToId = saved.Entries[1].DutyId });

        Assert.Null(Resume(saved).CancelledResult());
    }

    [Fact]
    public void Progress_and_result_never_fall_behind_the_checkpoint()
    {
        var first = Solved(request);
        var resumption = Resume(first.Roster, bound: first.Evaluation.Penalty);
        var problem = resumption.Remaining.Only();
        var worse = new RosterResult(problem.Links.AsRoster(), problem.Penalty(problem.Links), Core.Solving.StopReason.TimeLimit)
        {
            Generations = 1,
            LowerBound = 0,
        };

        var progress = resumption.Continue(new RosterProgress(1, problem.Links.AsRoster(), worse.Penalty, 0, 0, TimeSpan.FromSeconds(1)));
        var result = resumption.Continue(ResultMapper.ToResult(resumption.Remaining, worse, TimeSpan.FromSeconds(1)));

        Assert.Equal((first.Roster, 3, 8), (progress.BestRoster, progress.Generation, progress.Elapsed.Seconds));
        Assert.Equal((first.Roster, 3, 8), (result.Roster, result.Generations, result.SolveTime.Seconds));
        Assert.Equal((true, V1.StopReason.TimeLimit), (result.ProvenOptimal, result.StopReason));
    }

    [Fact]
    public void A_split_goes_on_from_every_groups_saved_cycle()
    {
        (request.Split, request.Options.MaxGenerations) = (new() { Count = 2 }, 3);
        var first = Solved(request);

        var resumption = Resume(Messages.Mapping.Groups.WholeRoster.Of(first)!);

        Assert.Equal(first.Groups, resumption.CancelledResult()!.Groups);
        var stoppedAtOnce = Solver.Solve(resumption.Remaining.Problem, resumption.Remaining.Options, null, new(canceled: true));
        Assert.Equal(first.Evaluation.Penalty, stoppedAtOnce.Penalty / 100.0);
    }

    private static SolveResult Solved(SolveRequest request)
    {
        var solve = RequestMapper.ToSolve(request, Solver.Refusal);
        return ResultMapper.ToResult(solve, Solver.Solve(solve.Problem, solve.Options, null, default), TimeSpan.Zero);
    }

    private Resumption Resume(Roster saved, double bound = 0) => new(new JobRow
    {
        Request = request.ToByteArray(),
        Seed = -1,
        Progress = new Progress { Generation = 2, Elapsed = new() { Seconds = 7 }, LowerBound = bound }.ToByteArray(),
        BestRoster = saved.ToByteArray(),
    });
}
