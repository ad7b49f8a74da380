using CrewRoster.Core.Model;
using CrewRoster.Core.Scoring;
using CrewRoster.Core.Text;
using CrewRoster.Messages.Mapping.Groups;
using CrewRoster.Messages.Mapping.Rules;
using CrewRoster.Messages.Mapping.Weeks;
using CrewRoster.Messages.Text;

namespace CrewRoster.Messages.Mapping;

/// <summary>Answers Evaluate, and turns evaluations into messages.</summary>
internal static class EvaluationMapper
{
    // Improve returns two evaluations, and gRPC clients accept 4 MB unless told otherwise.
    public const int ViolationBytes = 1_500_000;

    public static V1.EvaluateResponse Evaluate(V1.EvaluateRequest request)
    {
        var faults = new Faults();
        var duties = DutyMapper.Read(request.Duties, request.Depot, faults, ProfileMapper.NightWindow(request.Profile, faults));
        var roster = RosterMapper.Read(request.Roster, "roster", duties, faults) ?? duties.InUse;
        WeekProblemMapper.RequireGrid(duties, request.Roster, "roster", faults);
        var rules = ProfileMapper.Read(request.Profile, duties, duties.All, faults);
        var language = faults.LanguageOf(request.Language);
        faults.ThrowIfAny();
        var scored = ScoredRoster.Of(roster, duties, rules, language, duties.Notes);
        return new() { Roster = scored.Roster, Evaluation = scored.Evaluation, Groups = { scored.Groups } };
    }

    /// <summary>With its tag and length.</summary>
    public static int SizeOf(V1.Violation violation) => violation.CalculateSize() + 4;

    public static V1.Evaluation Write(Evaluation evaluation, Language language, IEnumerable<Message> notes, int violationBytes = ViolationBytes)
    {
        var bytes = 0;
        V1.Violation[] violations = [.. evaluation.Violations.Select(violation => Write(violation, language))
            .TakeWhile(violation => (bytes += SizeOf(violation)) <= violationBytes).OrderBy(violation => violation.Day)];
        var all = evaluation.Totals.Sum(total => total.Places);
        Message[] leftOut = violations.Length < all ? [new("VIOLATIONS_LEFT_OUT", ("listed", violations.Length), ("all", all))] : [];
        var cycle = evaluation.Cycle;
        return new()
        {
            Penalty = Points.FromHundredths(evaluation.Penalty),
            Legal = evaluation.Legal,
            RuleTotals = { evaluation.Totals.Select(Write) },
            Violations = { violations },
            Strain = Write(evaluation.Strain),
            Rhythm = Write(evaluation.Rhythm),
            WeekFigures = WeekProblemMapper.Write(evaluation.WeekFigures),
            Days = { cycle.LayOut().Select(Write) },
            Crews = cycle.Crews,
            Pattern = cycle.Pattern(),
            Classes = { Classes(cycle) },
            Totals = TotalsMapper.Write(cycle),
            Warnings = { evaluation.Warnings.Concat(leftOut).Concat(notes).Select(warning => warning.ToWarning(language)) },
        };
    }

    public static IEnumerable<V1.DutyClass> Classes(IEnumerable<Link> links) => links
        .GroupBy(link => link.Duty.Class.Name).OrderBy(same => same.Key, StringComparer.Ordinal)
        .Select(same => new V1.DutyClass { Name = same.Key, Letter = $"{same.First().Duty.Class.Letter}", Duties = same.Count() });

    public static V1.RuleTotal Write(RuleTotal total) => new()
    {
        RuleId = total.Rule.Id,
        Count = total.Count,
        Penalty = Points.FromHundredths(total.Penalty),
        Hard = total.Rule.Hard,
        Kind = RuleKind.Of(total.Rule).Name,
        Allowed = total.Rule.Allowed,
        Source = total.Rule.Source,
    };

    public static V1.Strain Write(Strain strain) => new()
    {
        LongestStretchDays = strain.LongestStretchDays,
        MostPaidMinutesInSevenDays = strain.MostPaidMinutesInSevenDays,
        ShortestRestMinutes = strain.ShortestRestMinutes,
        LongestRestBlockDays = strain.LongestRestBlockDays,
        OvernightsWithoutRestDay = strain.OvernightsWithoutRestDay,
    };

    public static V1.Rhythm Write(Rhythm rhythm) => new()
    {
        StretchesOfFiveOrMore = rhythm.StretchesOfFiveOrMore,
        LoneWorkingDays = rhythm.LoneWorkingDays,
        RestBlocksOfTwoOrMore = rhythm.RestBlocksOfTwoOrMore,
        RestsUnderSixteenHours = rhythm.RestsUnderSixteenHours,
        EarlierSignOns = rhythm.EarlierSignOns,
        LongestStandbyGapDays = rhythm.LongestStandbyGapDays,
    };

    private static V1.Violation Write(Violation violation, Language language) => new()
    {
        RuleId = violation.Rule.Id,
        DutyIds = { violation.DutyIds },
        Penalty = Points.FromHundredths(violation.Penalty),
        Message = language.Say(violation.Finding.Message),
        Code = violation.Finding.Message.Code,
        Arguments = Sentences.Arguments(violation.Finding.Message),
        Measured = violation.Finding.Measured,
        Limit = violation.Finding.Limit,
        Unit = Enum.Parse<V1.Unit>(violation.Finding.Unit.ToString()),
        Hard = violation.Rule.Hard,
        Day = violation.Day,
        DayTypes = { violation.Finding.DayTypes },
    };

    private static V1.RosterDay Write(CycleDay day) =>
        new() { Day = day.Day, Kind = Enum.Parse<V1.DayKind>(day.Kind.ToString()), DutyId = day.Duty?.Id ?? "", Class = day.Duty?.Class.Name ?? "" };
}
