using CrewRoster.Core.Text;
using CrewRoster.Messages.Mapping;
using CrewRoster.Messages.Mapping.Groups;
using CrewRoster.Messages.Mapping.Rules;
using CrewRoster.Messages.Validation;
using CrewRoster.Reports.Tables;
using CrewRoster.V1;

namespace CrewRoster.Reports;

/// <summary>A result that agrees with its duties, and the language in which to tell it. Every table is made from one.</summary>
internal sealed record RosterReport(SolveResult Result, IReadOnlyList<CycleReport> Cycles, Depot Depot, Language Language)
{
    /// <summary>The score of the duties in their own order, to show beside a solve's.</summary>
    public Evaluation? OwnOrder { get; init; }

    public bool HasGroups => Result.Groups.Count > 0;

    public bool IsWeekly => Cycles[0].Cycle.Form == Core.Model.RosterForm.Weeks;

    public IEnumerable<Core.Model.Duty> Duties => Cycles.SelectMany(cycle => cycle.Cycle).Select(link => link.Duty);

    public bool IsImprovement => Result.Before is not null;

    /// <summary>Of the whole depot.</summary>
    public Scores Scores => new(Result.Evaluation, Result.Before ?? OwnOrder);

    public Cell EarlierName => Say(IsImprovement ? "before" : "own-order");

    public Cell LaterName => Say(IsImprovement ? "after" : "solved");

    /// <summary>Throws with the faults that it finds and those already in <paramref name="faults"/>.</summary>
    public static RosterReport Read(ExportRosterRequest request, Faults faults)
    {
        var language = faults.LanguageOf(request.Language);
        var duties = DutyMapper.Read(request.Duties, request.Depot, faults, ProfileMapper.NightWindow(request.Profile, faults));
        var result = request.Result ?? new();
        List<CycleReport> cycles = [];
        if (WholeRoster.Of(result) is not { } whole)
        {
            var reason = result.OutcomeReason.Length > 0 ? $" ({Shown.Text(result.OutcomeReason, 200)})" : "";
            faults.Add("result.roster", $"There is no roster{reason}; give a result from Solve or Evaluate that has one.");
        }
        else if (duties.IsSound && RosterMapper.Read(whole, result.Groups.Count == 0 ? "result.roster" : "result.groups", duties, faults) is { } roster)
        {
            cycles.AddRange(result.Groups.Count == 0
                ? [new(roster.Cycles[0], result.Evaluation, result.Before, result.Changes)]
                : roster.Cycles.Zip(result.Groups, (cycle, group) => new CycleReport(cycle, group.Evaluation, group.Before, group.Changes)));
            if (roster.Cycles.Count != Math.Max(1, result.Groups.Count))
            {
                faults.Add("result.groups", "The groups are not those of the roster; give each its own name and its duties.");
                faults.ThrowIfAny();
            }

            new ResultCheck(faults).Check(result, cycles);
        }

        faults.ThrowIfAny();
        return new(result, cycles, request.Depot ?? new(), language);
    }

    public Scores ScoresOf(CycleReport cycle) => HasGroups ? new(cycle.Evaluation, cycle.Before) : Scores;

    public string NameOf(CycleReport cycle) => Say("group-name", ("name", cycle.Name));

    public string Say(string key, params (string Name, object Value)[] arguments) => Language.Say(key, arguments);

    /// <summary>The words under "header." in the catalogue.</summary>
    public Cell[] Headers(params string[] names) => Array.ConvertAll(names, name => (Cell)Say("header." + name));
}
