using CrewRoster.Core.Scoring;

namespace CrewRoster.Server.Mapping;

/// <summary>Answers Evaluate, and turns evaluations into messages.</summary>
internal static class EvaluationMapper
{
    public static V1.EvaluateResponse Evaluate(V1.EvaluateRequest request)
    {
        var faults = new Faults();
        var duties = DutyMapper.Read(request.Duties, faults);
        var roster = RosterMapper.Read(request.Roster, "roster", duties, faults) ?? duties.All;
        var rules = ProfileMapper.Read(request.Profile, duties, duties.All, faults);
        faults.ThrowIfAny();
        return new() { Roster = RosterMapper.Write(roster), Evaluation = Write(Evaluator.Evaluate(roster, rules)) };
    }

    public static V1.Evaluation Write(Evaluation evaluation) => new()
    {
        Penalty = Points.FromHundredths(evaluation.Penalty),
        Legal = evaluation.Legal,
        RuleTotals = { evaluation.Totals.Select(Write) },
        Violations = { evaluation.Violations.Select(Write) },
        Strain = Write(evaluation.Strain),
        Days = { evaluation.Days.Select(Write) },
        Crews = evaluation.Crews,
        Warnings = { evaluation.Warnings.Select(warning => new V1.Warning { Code = warning.Code, Message = warning.Message }) },
    };

    private static V1.RuleTotal Write(RuleTotal total) => new()
    {
        RuleId = total.Rule.Id,
        Count = total.Count,
        Penalty = Points.FromHundredths(total.Penalty),
        Hard = total.Rule.Hard,
        Kind = RuleWriter.KindName(RuleWriter.Write(total.Rule).KindCase),
    };

    private static V1.Violation Write(Violation violation) => new()
    {
        RuleId = violation.Rule.Id,
        DutyIds = { violation.DutyIds },
        Penalty = Points.FromHundredths(violation.Penalty),
        Message = violation.Finding.Message,
        Measured = violation.Finding.Measured,
        Limit = violation.Finding.Limit,
        Unit = Enum.Parse<V1.Unit>(violation.Finding.Unit.ToString()),
        Hard = violation.Rule.Hard,
        Day = violation.Day,
        DayTypes = { violation.Finding.DayTypes },
    };

    private static V1.Strain Write(Strain strain) => new()
    {
        LongestStretchDays = strain.LongestStretchDays,
        MostPaidMinutesInSevenDays = strain.MostPaidMinutesInSevenDays,
        ShortestRestMinutes = strain.ShortestRestMinutes,
        LongestRestBlockDays = strain.LongestRestBlockDays,
        OvernightsWithoutRestDay = strain.OvernightsWithoutRestDay,
    };

    private static V1.RosterDay Write(RosterDay day, int index) =>
        new() { Day = index + 1, Kind = Enum.Parse<V1.DayKind>(day.Kind.ToString()), DutyId = day.DutyId };
}
