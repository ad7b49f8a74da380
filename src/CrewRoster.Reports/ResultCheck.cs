using CrewRoster.Core.Model;
using CrewRoster.Messages.Mapping;
using CrewRoster.Messages.Validation;

namespace CrewRoster.Reports;

/// <summary>Refuses a result whose figures belong to another roster, or are not figures at all.</summary>
internal sealed class ResultCheck(Faults faults)
{
    private const int MostRules = 1000;
    private const int MostWarnings = 1000;
    private const int MostPoints = 10_000;
    private const double LargestPenalty = 1e18;
    private const string Remedy = "send the result unchanged, with the duties that it came from.";

    public void Check(V1.SolveResult result, IReadOnlyList<CycleReport> cycles)
    {
        CheckFigures(result.Evaluation, result.Before, "result");
        if (result.Groups.Count == 0)
        {
            CheckCycle(result.Roster, cycles[0], "result");
        }

        foreach (var (index, group) in result.Groups.Index())
        {
            CheckFigures(group.Evaluation, group.Before, $"result.groups[{index}]");
            CheckPenalty(group.LowerBound, $"result.groups[{index}].lower_bound");
            CheckCycle(group.Roster, cycles[index], $"result.groups[{index}]");
        }

        CheckPenalty(result.LowerBound, "result.lower_bound");
        CheckPenalty(result.Gap, "result.gap");
        CheckTime(result.SolveTime, "result.solve_time");
        foreach (var (path, point) in faults.Each("result.convergence", result.Convergence, MostPoints))
        {
            CheckPenalty(point.BestPenalty, $"{path}.best_penalty");
            CheckPenalty(point.LowerBound, $"{path}.lower_bound");
            CheckTime(point.Elapsed, $"{path}.elapsed");
        }
    }

    private void CheckCycle(V1.Roster roster, CycleReport cycle, string path)
    {
        if (cycle.Evaluation is not { } evaluation || !HasItsLayout(roster, cycle, path))
        {
            return;
        }

        var ids = cycle.Cycle.Select(link => link.Id).ToHashSet();
        foreach (var (field, violation) in faults.Each($"{path}.evaluation.violations", evaluation.Violations))
        {
            CheckPenalty(violation.Penalty, $"{field}.penalty");
            faults.InRange<int>($"{field}.day", violation.Day, 1, cycle.Days.Count);
            if (violation.DutyIds.FirstOrDefault(id => !ids.Contains(id)) is { } unknown)
            {
                faults.Add($"{field}.duty_ids", $"{Words.Quote(unknown)} is not among the duties; {Remedy}");
            }
        }

        foreach (var day in cycle.Changes?.Days ?? [])
        {
            faults.InRange<int>($"{path}.changes.days", day, 1, cycle.Days.Count);
        }
    }

    /// <summary>The layout follows from the order, so a caller may leave it out. What is given must agree.</summary>
    private bool HasItsLayout(V1.Roster roster, CycleReport cycle, string path)
    {
        var actual = RosterMapper.Write(cycle.Cycle);
        if (!Enumerable.Range(0, roster.Entries.Count).All(index => Agrees(roster.Entries[index].Day, actual.Entries[index].Day, $"entries[{index}].day"))
            || !Agrees(roster.CycleDays, actual.CycleDays, "cycle_days"))
        {
            return false;
        }

        var given = cycle.Evaluation.Days.Select(day => new { SignsOn = day.Kind == V1.DayKind.Duty, Id = day.DutyId }).ToList();
        if (given.Count > 0 && !given.SequenceEqual(cycle.Days.Select(day => new { SignsOn = day.Kind == DayKind.Duty, Id = day.Duty?.Id ?? "" })))
        {
            faults.Add($"{path}.evaluation.days", $"These are not the roster's days; {Remedy}");
        }

        return true;

        bool Agrees(int stated, int laidOut, string field)
        {
            if (stated != 0 && stated != laidOut)
            {
                faults.Add($"{path}.roster.{field}", $"It is {stated}, but the duties and their rest days make it {laidOut}; {Remedy}");
            }

            return stated == 0 || stated == laidOut;
        }
    }

    private void CheckFigures(V1.Evaluation? evaluation, V1.Evaluation? before, string path)
    {
        if (evaluation is null)
        {
            faults.Add($"{path}.evaluation", "Missing; give the evaluation that Solve or Evaluate returned with the roster.");
        }

        CheckFigures(evaluation ?? new(), $"{path}.evaluation");
        CheckFigures(before ?? new(), $"{path}.before");
    }

    private void CheckFigures(V1.Evaluation evaluation, string path)
    {
        CheckPenalty(evaluation.Penalty, $"{path}.penalty");
        _ = faults.Each($"{path}.warnings", evaluation.Warnings, MostWarnings);
        foreach (var (field, total) in faults.Each($"{path}.rule_totals", evaluation.RuleTotals, MostRules))
        {
            CheckPenalty(total.Penalty, $"{field}.penalty");
        }
    }

    private void CheckPenalty(double value, string field)
    {
        if (value is not (>= 0 and <= LargestPenalty))
        {
            faults.Add(field, $"{value} is negative, too large or not a number; {Remedy}");
        }
    }

    private void CheckTime(Google.Protobuf.WellKnownTypes.Duration? time, string field)
    {
        if (time is { Seconds: < 0 or > int.MaxValue } or { Nanos: < 0 or > 999_999_999 })
        {
            faults.Add(field, $"{time.Seconds} s and {time.Nanos} ns is not the length of a solve; {Remedy}");
        }
    }
}
