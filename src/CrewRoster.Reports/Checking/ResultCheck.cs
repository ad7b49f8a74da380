using CrewRoster.V1;

namespace CrewRoster.Reports.Checking;

/// <summary>Refuses a result whose figures belong to another roster, or are not figures at all.</summary>
internal static class ResultCheck
{
    private const int MostRules = 1000;
    private const int MostWarnings = 1000;
    private const int MostPoints = 10_000;
    private const double LargestPenalty = 1e18;
    private const string Remedy = "Send the result unchanged, with the duties that it came from.";

    public static void Check(SolveResult result, IReadOnlyList<CycleDay> days, ExportFaults faults)
    {
        CheckLayout(result, days, faults);
        if (result.Evaluation is null)
        {
            faults.Add("result.evaluation", "It is missing. Give the evaluation that Solve or Evaluate returned with the roster.");
        }
        else
        {
            CheckFigures(result.Evaluation, "result.evaluation", faults);
            CheckViolations(result.Evaluation, days, faults);
        }

        if (result.Before is not null)
        {
            CheckFigures(result.Before, "result.before", faults);
        }

        CheckPenalty(result.LowerBound, "result.lower_bound", faults);
        CheckPenalty(result.Gap, "result.gap", faults);
        CheckTime(result.SolveTime, "result.solve_time", faults);
        faults.AtMost("result.convergence", result.Convergence.Count, MostPoints);
        foreach (var (index, point) in result.Convergence.Take(MostPoints).Index())
        {
            CheckPenalty(point.BestPenalty, $"result.convergence[{index}].best_penalty", faults);
            CheckPenalty(point.LowerBound, $"result.convergence[{index}].lower_bound", faults);
            CheckTime(point.Elapsed, $"result.convergence[{index}].elapsed", faults);
        }
    }

    /// <summary>The layout follows from the order, so a caller may leave it out. What is given must agree.</summary>
    private static void CheckLayout(SolveResult result, IReadOnlyList<CycleDay> days, ExportFaults faults)
    {
        var starts = days.Where(day => day.Kind == DayKind.Duty).Select(day => day.Number);
        foreach (var (index, (entry, start)) in result.Roster.Entries.Zip(starts).Index())
        {
            if (!Agrees(entry.Day, start, $"result.roster.entries[{index}].day"))
            {
                return;
            }
        }

        Agrees(result.Roster.CycleDays, days.Count, "result.roster.cycle_days");
        var given = result.Evaluation?.Days.Select(day => (day.Kind, day.DutyId)).ToList() ?? [];
        if (given.Count > 0 && !given.SequenceEqual(days.Select(day => (day.Kind, day.Kind == DayKind.Rest ? "" : day.Duty.Id))))
        {
            faults.Add("result.evaluation.days", $"These are not the roster's days. {Remedy}");
        }

        bool Agrees(int stated, int actual, string field)
        {
            if (stated != 0 && stated != actual)
            {
                faults.Add(field, $"It is {stated}, but the duties and their rest days make it {actual}. {Remedy}");
            }

            return stated == 0 || stated == actual;
        }
    }

    private static void CheckViolations(Evaluation evaluation, IReadOnlyList<CycleDay> days, ExportFaults faults)
    {
        var ids = days.Select(day => day.Duty.Id).ToHashSet();
        foreach (var (index, violation) in evaluation.Violations.Index())
        {
            var path = $"result.evaluation.violations[{index}]";
            CheckPenalty(violation.Penalty, $"{path}.penalty", faults);
            faults.InRange($"{path}.day", violation.Day, 1, days.Count);
            if (violation.DutyIds.FirstOrDefault(id => !ids.Contains(id)) is { } unknown)
            {
                faults.Add($"{path}.duty_ids", $"{ExportFaults.Quote(unknown)} is not among the duties. {Remedy}");
            }
        }
    }

    private static void CheckFigures(Evaluation evaluation, string path, ExportFaults faults)
    {
        CheckPenalty(evaluation.Penalty, $"{path}.penalty", faults);
        faults.AtMost($"{path}.warnings", evaluation.Warnings.Count, MostWarnings);
        faults.AtMost($"{path}.rule_totals", evaluation.RuleTotals.Count, MostRules);
        foreach (var (index, total) in evaluation.RuleTotals.Take(MostRules).Index())
        {
            CheckPenalty(total.Penalty, $"{path}.rule_totals[{index}].penalty", faults);
        }

        if (evaluation.Strain is null)
        {
            faults.Add($"{path}.strain", $"It is missing. {Remedy}");
        }
    }

    private static void CheckPenalty(double value, string field, ExportFaults faults)
    {
        if (value is not (>= 0 and <= LargestPenalty))
        {
            faults.Add(field, $"{value} is negative, too large or not a number. {Remedy}");
        }
    }

    private static void CheckTime(Google.Protobuf.WellKnownTypes.Duration? time, string field, ExportFaults faults)
    {
        if (time is { Seconds: < 0 or > int.MaxValue } or { Nanos: < 0 or > 999_999_999 })
        {
            faults.Add(field, $"{time.Seconds} s and {time.Nanos} ns is not the length of a solve. {Remedy}");
        }
    }
}
