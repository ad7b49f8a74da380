using CrewRoster.Reports.Checking;
using CrewRoster.V1;
using Duty = CrewRoster.Core.Model.Link;

namespace CrewRoster.Reports;

/// <summary>A result that agrees with its duties, laid out day by day.</summary>
internal sealed record CheckedExport(IReadOnlyList<Duty> Roster, IReadOnlyList<CycleDay> Days, SolveResult Result, Wording Say)
{
    public Evaluation Evaluation => Result.Evaluation;

    /// <summary>Throws with the faults that it finds and those already in <paramref name="faults"/>.</summary>
    public static CheckedExport Of(ExportRosterRequest request, Wording say, ExportFaults faults)
    {
        var roster = RosterCheck.Order(request, faults);
        var days = CycleDay.LayOut(roster);
        if (days.Count > 0)
        {
            ResultCheck.Check(request.Result, days, faults);
        }

        faults.ThrowIfAny();
        return new CheckedExport(roster, days, request.Result, say);
    }
}
