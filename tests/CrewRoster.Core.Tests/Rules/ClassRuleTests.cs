using CrewRoster.Core.Rules;
using CrewRoster.Core.Rules.Kinds;
using static CrewRoster.Core.Tests.Support.MadeUp;

namespace CrewRoster.Core.Tests.Rules;

public class ClassRuleTests
{
    private static readonly DutyChoice Days = new("day");
    private static readonly DutyChoice Overnights = new("overnight");

    [Theory]
    [InlineData("ddN~S", false, 0)]
    [InlineData("dddN~S", false, 0)]
    [InlineData("dddddN~S", false, 2)]
    [InlineData("dN~S", false, 1)]
    [InlineData("ddN~Sdd", false, 1)]
    [InlineData("ddSddN~", false, 0)]
    [InlineData("ddSddN~", true, 1)]
    [InlineData("dSdN~", false, 2)]
    [InlineData("dSdN~", true, 0)]
    [InlineData("dwdN~S", false, 2)]
    public void Two_or_three_of_a_class_come_in_a_row(string table, bool throughRestDays, int count) =>
        Assert.Equal(count, new ClassRunRule(Days, 2, 3, throughRestDays).Count(Table(table)));

    [Theory]
    [InlineData("N~N~SSd", false, 0)]
    [InlineData("N~N~Sd", false, 1)]
    [InlineData("N~Sd", false, 0)]
    [InlineData("N~SN~Sd", false, 0)]
    [InlineData("N~N~N~SSd", false, 1)]
    [InlineData("N~N~N~SSd", true, 0)]
    [InlineData("N~N~N~d", true, 1)]
    public void Two_overnights_in_a_row_earn_two_rest_days(string table, bool atEndOnly, int count) =>
        Assert.Equal(count, new RestAfterRunRule(Overnights, 2, 2, 0, atEndOnly).Count(Table(table)));

    [Theory]
    [InlineData("27:00", 0)]
    [InlineData("27:01", 1)]
    public void The_rest_after_a_class_may_be_given_in_hours(string rest, int count) =>
        Assert.Equal(count, new RestAfterRunRule(Overnights, 1, 0, Minutes(rest)).Count(Table("N~dd")));

    [Theory]
    [InlineData("wddwddS", 0)]
    [InlineData("wdwddd", 1)]
    [InlineData("wddwdN~S", 1)]
    [InlineData("wddd", 0)]
    [InlineData("wdddS", 1)]
    [InlineData("dddddddS", 0)]
    public void Standbys_are_three_or_four_days_apart(string table, int count) =>
        Assert.Equal(count, new ClassGapRule(new(DutyChoice.AnyStandby), 3, 4).Count(Table(table)));

    [Theory]
    [InlineData("overnight day", "dN~", 1)]
    [InlineData("overnight day", "dN~S", 0)]
    [InlineData("overnight rest day", "dN~S", 1)]
    [InlineData("overnight rest day", "dN~SS", 0)]
    [InlineData("rest any rest", "dSSN~SSddS", 2)]
    [InlineData("rest rest standby", "dSSSwdSw", 1)]
    [InlineData("rest rest rest", "dSSdSSS", 1)]
    public void A_sequence_is_of_duties_and_rest_days(string items, string table, int count) =>
        Assert.Equal(count, new ForbiddenSequenceRule(items.Split(' ')).Count(Table(table)));

    [Theory]
    [InlineData("ddN~SdN~S", 0)]
    [InlineData("wdN~S", 0)]
    [InlineData("N~SddN~S", 1)]
    [InlineData("ddN~SS", 1)]
    [InlineData("dddN~S", 2)]
    [InlineData("ddN~", 3)]
    public void Every_stretch_has_one_of_the_patterns(string table, int count) =>
        Assert.Equal(count, new StretchPatternRule(["DDN~S", "DN~S"]).Count(Table(table)));

    [Theory]
    [InlineData("")]
    [InlineData("S")]
    [InlineData("DD")]
    [InlineData("~DS")]
    [InlineData("DSDS")]
    public void A_pattern_is_one_stretch_and_its_rest_days(string text) => Assert.Null(StretchPatternRule.Parse(text));

    [Theory]
    [InlineData("ddN~SdN~S", false)]
    [InlineData("dddddN~SdN~S", true)]
    [InlineData("ddN~SdN~SS", true)]
    public void Totals_can_rule_a_pattern_out(string table, bool impossible) =>
        Assert.Equal(impossible, new StretchPatternRule(["DDN~S", "DN~S"]).ForcedBy(new(Table(table), 3)) is not null);

    [Theory]
    [InlineData("4:59", "13:00", 1)]
    [InlineData("4:59", "12:59", 0)]
    [InlineData("5:00", "18:00", 0)]
    [InlineData("15:00", "24:00", 0)]
    [InlineData("15:00", "24:01", 1)]
    public void Duties_can_be_chosen_by_their_times(string on, string off, int count) =>
        Assert.Equal(count, new LongestDutyRule(new(Touches: new("", 0, 5 * Hour)), Measure.Span, 8 * Hour).Count([Duty("a", on, off)]));
}
