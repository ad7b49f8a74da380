using CrewRoster.Messages.Mapping;
using CrewRoster.V1;
using Google.Protobuf.WellKnownTypes;

namespace CrewRoster.Reports.Tests.Support;

/// <summary>Made-up duties and results. The writers never score, so most figures need only be well formed.</summary>
internal static class MadeUp
{
    public static Duty Duty(string id, string signOn, string signOff, int restDays = 0, params DayTypeTimes[] dayTypes) => new()
    {
        Id = id,
        SignOnMinute = Minutes(signOn),
        SignOffMinute = Minutes(signOff),
        RestDays = restDays,
        DayTypes = { dayTypes },
    };

    public static DayTypeTimes On(string dayType, string signOn, string signOff) =>
        new() { DayType = dayType, SignOnMinute = Minutes(signOn), SignOffMinute = Minutes(signOff) };

    public static DayTypeTimes Off(string dayType) => new() { DayType = dayType, NotRunning = true };

    public static int Minutes(string time) => (int.Parse(time[..^3], null) * 60) + int.Parse(time[^2..], null);

    /// <summary>Six days: 0412, =1+1, ~, S, 대03, S.</summary>
    public static ExportRosterRequest Small(ExportFormat format, string language = "")
    {
        var request = Request(
            format,
            Duty("0412", "06:00", "15:00", 0, On("saturday", "07:00", "14:00")),
            Duty("=1+1", "19:30", "09:10", 1),
            Duty("대03", "09:00", "18:00", 1));
        request.Language = language;
        request.Duties[1].NightMinutes = 150;
        request.Duties[1].PaidMinutes = 600;
        Break(request, "C6", 56.3, day: 1, "0412", "=1+1");
        Break(request, "C11", 5000, day: 5, "대03", "0412").Hard = true;
        request.Result.Evaluation.RuleTotals[1].Hard = true;
        request.Result.Evaluation.Legal = false;
        return request;
    }

    /// <summary>A page for an improvement of so many duties, with every section that a page can have.</summary>
    public static ExportRosterRequest Improved(int count, string language = "", string idPrefix = "D")
    {
        var request = Request(ExportFormat.Html, Enumerable.Range(1, count).Select(number => number % 3 == 0
            ? Duty($"{idPrefix}{number}", "18:00", "09:00", 1)
            : Duty($"{idPrefix}{number}", "06:00", "15:00")));
        var result = request.Result;
        foreach (var number in Enumerable.Range(1, count))
        {
            Break(request, $"{idPrefix}-rule{number % 12}", 172.99, number, $"{idPrefix}{number}").Hard = number == 2;
        }

        request.Language = language;
        result.Evaluation.Warnings.Add(new Warning { Message = $"{idPrefix}1 opens a long stretch." });
        result.Before = result.Evaluation.Clone();
        result.Before.Penalty *= 2;
        (result.LowerBound, result.Gap, result.SolveTime) = (result.Evaluation.Penalty * 0.9, 0.1, new Duration { Seconds = 10 });
        result.Convergence.Add(new ConvergencePoint { BestPenalty = result.Before.Penalty, LowerBound = 0.01 });
        result.Convergence.Add(
            new ConvergencePoint { Elapsed = new Duration { Seconds = 1 }, BestPenalty = result.Evaluation.Penalty });
        return request;
    }

    /// <summary>The duties in their own order, with no violation.</summary>
    public static ExportRosterRequest Request(ExportFormat format, params IEnumerable<Duty> duties) => new()
    {
        Format = format,
        Duties = { duties },
        Result = new SolveResult
        {
            Roster = new Roster { Entries = { duties.Select(duty => new RosterEntry { DutyId = duty.Id }) } },
            Evaluation = new Evaluation { Legal = true, Strain = new Strain { LongestStretchDays = 3, ShortestRestMinutes = 1710 } },
        },
        Calendar = new CalendarOptions { FromDate = "2027-01-04", ToDate = "2027-01-10", CycleDay = 1, TimeZone = "Asia/Seoul" },
    };

    /// <summary>The duties as they stand, with what Evaluate says of them.</summary>
    public static ExportRosterRequest Evaluated(ExportFormat format, Depot? depot, params IEnumerable<Duty> duties)
    {
        var request = Request(format, [.. duties]);
        var scored = EvaluationMapper.Evaluate(new() { Duties = { request.Duties }, Depot = depot });
        (request.Depot, request.Result) = (depot, new() { Roster = scored.Roster, Evaluation = scored.Evaluation, Groups = { scored.Groups } });
        return request;
    }

    public static Violation Break(ExportRosterRequest request, string rule, double penalty, int day, params string[] dutyIds)
    {
        var evaluation = request.Result.Evaluation;
        if (evaluation.RuleTotals.FirstOrDefault(total => total.RuleId == rule) is not { } total)
        {
            evaluation.RuleTotals.Add(total = new RuleTotal { RuleId = rule, Kind = "min_rest" });
        }

        total.Count++;
        total.Penalty += penalty;
        evaluation.Penalty += penalty;
        evaluation.Violations.Add(new Violation
        {
            RuleId = rule,
            Penalty = penalty,
            Day = day,
            DutyIds = { dutyIds },
            Message = $"12:10 of rest between {string.Join(" and ", dutyIds)}; {rule} needs 13:00",
            Measured = 730,
            Limit = 780,
            Unit = Unit.Minutes,
        });
        return evaluation.Violations[^1];
    }
}
