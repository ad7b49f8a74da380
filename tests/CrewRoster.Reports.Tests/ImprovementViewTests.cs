using CrewRoster.Reports.Tables;
using CrewRoster.Reports.Tests.Support;
using CrewRoster.V1;

namespace CrewRoster.Reports.Tests;

public sealed class ImprovementViewTests
{
    [Fact]
    public void Changed_cells_and_successions_show_what_the_roster_in_use_has()
    {
        var report = RosterReport.Read(Swapped(), new());

        Assert.Equal(
            [
                "Day|Duty|Class|On|Off|Paid|Rest|Was|Next was",
                "1|a|day|06:00|14:00|8:00|18:00||b",
                "2|c|day|08:00|16:00|8:00|15:00|b|d",
                "3|b|day|07:00|15:00|8:00|28:00|c|c",
                "4|d|overnight|19:00|08:00+1|13:00|46:00||",
                "5|~|||||||",
                "6|S|||||||",
            ],
            DayTable.Of(report, report.Cycles[0]).Lines());
        Assert.Equal(["Classes|D day (3), N overnight (1)", "Pattern|DDDN~S", "In use|the same"], PatternTable.Of(report, report.Cycles[0]).Lines());
    }

    [Fact]
    public void Each_rule_has_its_share_of_the_gain_and_one_that_gives_most_is_named()
    {
        var report = RosterReport.Read(Swapped(), new());
        var table = RuleTable.Of(report, report.Scores);

        Assert.Equal(
            [
                "Rule|Checks|Allowed|Times|Before|Times|After|Change|Of gain",
                "C1|Hours over duties in a row||3|900.00|1|300.00|-600.00|120.0%",
                "law (hard)|Least rest between duties (Article 59)|2|0|0.00|2|0.00||",
                "C6|Change of sign-on band||1|100.00|2|200.00|+100.00|-20.0%",
                "Total|||4|1000.00|5|500.00|-500.00|",
            ],
            table.Lines());
        Assert.Equal("C1 alone gives 120% of the gain. Without it, the penalty goes from 100.00 to 200.00.", table.Note);
        Assert.DoesNotContain(table.Rows, row => row.Tone == Tone.Bad);
    }

    [Theory]
    [InlineData("en", "Shortest rest 14:00 15:00 better", "Rests under 16 h 0 1 worse", "Rest blocks of two days or more 1 0 worse", "Lone working days 0 0 same")]
    [InlineData("en", "Guard strain no strain figure may get worse", "Figures 2 worse 1 better, 8 the same", "Changed 2 of 6 cells 3 of 4 successions")]
    [InlineData("ko", "최단 휴양시간 14:00 15:00 개선", "16시간 미만 휴양 0 1 악화", "6칸 중 2칸", "D 주간 (3), N 야간 (1)")]
    public void The_page_says_how_each_figure_compares_and_what_was_guarded(string language, params string[] parts)
    {
        var request = Swapped();
        request.Language = language;

        Assert.All(parts, part => Assert.Contains(part, request.PageText()));
    }

    [Fact]
    public void An_illegal_roster_comes_with_the_reason_that_none_is_legal()
    {
        var request = MadeUp.Small(ExportFormat.Html);
        request.Result.OutcomeReason = "Two nights must be adjacent.";

        Assert.Contains("No legal roster exists. Two nights must be adjacent.", request.PageText());
    }

    /// <summary>The roster in use is d ~ S a b c, and the improved one a c b d ~ S.</summary>
    private static ExportRosterRequest Swapped()
    {
        var request = MadeUp.Request(
            ExportFormat.Html, MadeUp.Duty("a", "06:00", "14:00"), MadeUp.Duty("c", "08:00", "16:00"), MadeUp.Duty("b", "07:00", "15:00"),
            MadeUp.Duty("d", "19:00", "08:00", 1));
        var result = request.Result;
        result.Before = Scored(hours: 3, law: 0, bands: 1, shortestRest: 840, new() { RestBlocksOfTwoOrMore = 1 });
        result.Evaluation = Scored(hours: 1, law: 2, bands: 2, shortestRest: 900, new() { RestsUnderSixteenHours = 1 });
        result.Before.Pattern = "N~SDDD";
        result.Before.Days.Add("d~Sabc".Select(mark => new RosterDay { DutyId = $"{mark}", Kind = mark switch { '~' => DayKind.Continuation, 'S' => DayKind.Rest, _ => DayKind.Duty } }));
        (result.Guard, result.Changes) = (Guard.Strain, new() { Cells = 2, Successions = 3, Days = { 2, 3 }, FirstDayInUse = 4 });
        return request;
    }

    private static Evaluation Scored(int hours, int law, int bands, int shortestRest, Rhythm rhythm) => new()
    {
        Legal = true,
        Penalty = (hours * 300) + (bands * 100),
        Strain = new() { ShortestRestMinutes = shortestRest },
        Rhythm = rhythm,
        RuleTotals =
        {
            new RuleTotal { RuleId = "C1", Kind = "run_hours", Count = hours, Penalty = hours * 300 },
            new RuleTotal { RuleId = "law", Kind = "min_rest", Count = law, Hard = true, Allowed = 2, Source = "Article 59" },
            new RuleTotal { RuleId = "C6", Kind = "sign_on_change", Count = bands, Penalty = bands * 100 },
        },
    };
}
