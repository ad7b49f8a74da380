using CrewRoster.Messages.Mapping;
using CrewRoster.Messages.Mapping.Curves;
using CrewRoster.V1;
using Roster = CrewRoster.Core.Model.Roster;

namespace CrewRoster.Server.Solving;

/// <summary>What the solves of one point of a curve have come to.</summary>
internal sealed class PointStanding(CurvePoint unsolved)
{
    /// <summary>Replaced and never changed, since a reader may be sending it.</summary>
    public CurvePoint Shown { get; private set; } = unsolved;

    public Roster? Roster { get; private set; }

    /// <summary>Whether its legal roster was found only by demanding one.</summary>
    public bool NeedsDemand { get; private set; }

    /// <summary>Whether it is known if a legal roster exists.</summary>
    public bool IsSettled => Shown.NoneLegal || CurveMapper.IsLegal(Shown);

    /// <summary>Whether more time could help.</summary>
    public bool IsOpen => Shown.Result.Outcome != Outcome.ProvenImpossible && !(IsSettled && Shown.Result.ProvenOptimal);

    /// <summary>Its claim on the time. Nobody will work a point that can have no legal roster.</summary>
    public int Weight => Shown.NoneLegal ? 1 : 4;

    public void Take(SolveResult result, Roster? roster, bool demandedLegal)
    {
        var next = Shown.Clone();
        var noneLegalBecause = result.Outcome == Outcome.ProvenImpossible || result.Evaluation is { Legal: false } ? result.Reason : null;
        if (result.Evaluation is { Legal: false } && CurveMapper.IsLegal(Shown))
        {
            NeedsDemand = true;
        }
        else if (result.Outcome == Outcome.Solved || (Roster is null && !demandedLegal))
        {
            (next.Result, Roster, NeedsDemand) = (result, roster, demandedLegal);
            if (result.Outcome == Outcome.Solved && Shown.Result.LowerBound > result.LowerBound)
            {
                // Each solve builds its bound anew, and an earlier one may have got further.
                ResultMapper.SetBound(result, Points.ToHundredths(result.Evaluation.Penalty), Points.ToHundredths(Shown.Result.LowerBound));
            }
        }

        if ((noneLegalBecause ?? (Shown.NoneLegal ? Shown.Result.Reason : null)) is { } reason)
        {
            (next.NoneLegal, next.Result.Reason, next.Result.OutcomeReason) = (true, reason, reason.Message);
        }

        Shown = next;
    }
}
