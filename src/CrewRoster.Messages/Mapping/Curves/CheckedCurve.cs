using CrewRoster.Core.Groups;
using CrewRoster.Core.Model;
using CrewRoster.Core.Solving;
using CrewRoster.Core.Text;
using CrewRoster.Core.Weeks;
using CrewRoster.Messages.Mapping.Rules;
using CrewRoster.Messages.Text;
using Grpc.Core;

namespace CrewRoster.Messages.Mapping.Curves;

/// <summary>A curve's request that has passed every check, and the solve that it asks for at any number of crews.</summary>
internal sealed class CheckedCurve
{
    public const int MostPoints = 40;

    // With the violations that they share, so many duties stay within what gRPC clients accept in one message.
    private const int MostDutiesInAll = 20_000;

    private readonly V1.SolveRequest request;
    private readonly Func<RosterProblem, Method, string?> refusal;
    private readonly DutyList duties;
    private readonly int step;

    /// <summary>Throws INVALID_ARGUMENT if the range is wrong, or a solve within it would be refused for more than too few crews.</summary>
    public CheckedCurve(V1.CurveRequest curve, Func<RosterProblem, Method, string?> refusal)
    {
        var faults = new Faults();
        (request, this.refusal) = (curve.Request?.Clone() ?? new(), refusal);
        duties = DutyMapper.Read(request.Duties, request.Depot, faults, ProfileMapper.NightWindow(request.Profile, faults));
        (Options, Language) = (OptionsMapper.Read(request.Options ??= new(), faults), faults.LanguageOf(request.Language));
        faults.ThrowIfAny();

        request.Options.Seed = Options.Seed;
        step = duties.All[0].Duty.Slot?.Step ?? 0;
        FewestThatHold = step == 0 ? duties.All.Sum(link => link.Days) : WeekPlan.FewestThatHold(duties.Week!.Duties) / step;
        Crews = Range(curve, faults);
        RefuseSizes(faults);
        faults.ThrowIfAny();
        foreach (var crews in Crews.Where(crews => crews >= FewestThatHold).DefaultIfEmpty(FewestThatHold))
        {
            _ = At(crews, demandLegal: false);
        }
    }

    /// <summary>Of each point, ascending.</summary>
    public IReadOnlyList<int> Crews { get; }

    /// <summary>With fewer crews than this, the duties have too few days to stand in.</summary>
    public int FewestThatHold { get; }

    public int DutiesInAll => duties.All.Count * Crews.Count;

    public SolverOptions Options { get; }

    public Language Language { get; }

    public bool DemandsLegal => request.Options.RequireLegal;

    public CheckedSolve At(int crews, bool demandLegal)
    {
        var sized = request.Clone();
        (sized.RestDays, sized.Options.RequireLegal) = (new() { Crews = crews }, demandLegal || DemandsLegal);
        return RequestMapper.ToSolve(sized, refusal) with { ViolationBytes = EvaluationMapper.ViolationBytes / Crews.Count };
    }

    /// <summary>For crews below the range, which were not checked. Null if it would be refused.</summary>
    public CheckedSolve? LegalBelowRange(int crews)
    {
        try
        {
            return At(crews, demandLegal: true);
        }
        catch (RpcException)
        {
            return null;
        }
    }

    /// <summary>A point that has not been searched: it has no roster, and can have none if the crews are too few.</summary>
    public V1.CurvePoint Unsolved(int crews)
    {
        var tooFew = crews >= FewestThatHold ? null
            : step > 0 ? new WeekPlan(crews * step).Overflow(duties.Week!.Duties)
            : new Message("TOO_FEW_CREWS", ("crews", crews), ("days", FewestThatHold));
        var reason = (tooFew ?? new("NONE_FOUND.no-limits")).ToWarning(Language);
        return new()
        {
            Crews = crews,
            Weeks = crews * step,
            PaidMinutesAWeek = (int)Math.Round((double)Share.Paid.Of(duties.All) / crews * (step == 0 ? Slot.Week : 1.0 / step)),
            NoneLegal = tooFew is not null,
            Result = new() { Outcome = tooFew is null ? V1.Outcome.NoneFound : V1.Outcome.ProvenImpossible, Reason = reason, OutcomeReason = reason.Message },
        };
    }

    private int[] Range(V1.CurveRequest curve, Faults faults)
    {
        var unit = curve.InWeeks ? Math.Max(1, step) : 1;
        var fewest = (faults.InRange<int>("fewest", curve.Fewest, 1, InputLimits.WeekDuties) + unit - 1) / unit;
        var count = (faults.InRange<int>("most", curve.Most, Math.Clamp(curve.Fewest, 1, InputLimits.WeekDuties), InputLimits.WeekDuties) / unit) - fewest + 1;
        var mostPoints = Math.Clamp(MostDutiesInAll / duties.All.Count, 1, MostPoints);
        if (curve.InWeeks && step == 0)
        {
            faults.Add("in_weeks", "Only a week roster has weeks; give every duty a weekday, or a range of crews.");
        }
        else if (count < 1 || count > mostPoints)
        {
            faults.Add("most", count < 1
                ? $"Crews are {step} weeks apart, and the range has no multiple of that; widen it."
                : $"The range has {count} points, and a curve of {duties.All.Count} duties may have {mostPoints}; narrow it.");
        }

        return [.. Enumerable.Range(fewest, Math.Clamp(count, 0, mostPoints))];
    }

    private void RefuseSizes(Faults faults)
    {
        if (request.Improve)
        {
            faults.Add("improve", "Improve keeps the crews in use, so it has no curve; leave this out.");
        }

        if (request.HasWeeks || request.RestDays is { HasCrews: true })
        {
            faults.Add(request.HasWeeks ? "weeks" : "rest_days.crews", "A curve's range gives its sizes; leave this out.");
        }

        if (request.Split is null && duties.InUse.Cycles.Count > 1)
        {
            faults.Add("split", $"The duties stand in {duties.InUse.Cycles.Count} groups, and nothing says which would gain a crew; ask for them to be split anew, or give one group's.");
        }
    }
}
