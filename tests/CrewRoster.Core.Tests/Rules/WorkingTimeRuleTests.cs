using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;
using CrewRoster.Core.Rules.Kinds;
using CrewRoster.Core.Scoring;
using static CrewRoster.Core.Tests.Support.MadeUp;

namespace CrewRoster.Core.Tests.Rules;

public class WorkingTimeRuleTests
{
    [Theory]
    [InlineData("7:00", 0, 1)]
    [InlineData("7:01", 0, 0)]
    [InlineData("11:59", 0, 0)]
    [InlineData("12:00", 0, 1)]
    [InlineData("7:00", 1, 0)]
    public void Sign_on_steps_count_only_from_one_day_to_the_next(string next, int restDays, int times) =>
        Assert.Equal(times, new SignOnStepRule(2 * Hour, 3 * Hour).Times(Duty("a", rest: restDays), Duty("b", next)));

    [Theory]
    [InlineData("dSdSSd", 1)]
    [InlineData("dSSdSSS", 0)]
    public void A_lone_rest_day_is_too_short_a_block(string table, int count) => Assert.Equal(count, new MinRestBlockRule(2).Count(Table(table)));

    [Theory]
    [InlineData("ddddS", 0)]
    [InlineData("dddddS", 1)]
    [InlineData("dddddddddS", 1)]
    [InlineData("N~N~N~SdddN~S", 2)]
    [InlineData("ddSddd", 1)]
    public void A_long_stretch_counts_once(string table, int count) => Assert.Equal(count, new LongStretchRule(5).Count(Table(table)));

    [Theory]
    [InlineData("40:00", 0)]
    [InlineData("39:59", 5)]
    public void Hours_are_averaged_over_many_turns_of_the_cycle(string perWeek, int count) =>
        Assert.Equal(count, new AverageHoursRule(168, Measure.Work, Minutes(perWeek)).Count(Table("dddddSS")));

    [Theory]
    [InlineData("11:00 11:00 11:00 11:00", 0)]
    [InlineData("10:00 11:00 12:00 11:00", 0)]
    [InlineData("9:59 12:00 12:00 12:00", 1)]
    [InlineData("10:59 11:59 11:00 11:00", 1)]
    [InlineData("10:00 11:00 11:00 12:00", 0)]
    [InlineData("10:00 11:00 11:00 11:00 12:00", 1)]
    [InlineData("10:00 10:00 12:00 11:00 11:00", 1)]
    [InlineData("10:00 10:00 12:00 12:00", 0)]
    public void Each_reduced_rest_needs_a_long_one_within_three_days(string rests, int count)
    {
        Link[] cycle = [.. rests.Split(' ').Select(rest => Duty("a", "9:00", Words.Hours(Minutes("33:00") - Minutes(rest))))];

        Assert.Equal(count, new ReducedRestRule(11 * Hour, 10 * Hour, 12 * Hour, WithinDays: 3).Count(cycle));
    }

    [Theory]
    [InlineData("korea", "8:00", "16:40", "ddddddS", "")]
    [InlineData("korea", "8:00", "16:41", "ddddddS", "weekly-hours")]
    [InlineData("korea", "8:00", "13:00", "dddddddS", "weekly-holiday")]
    [InlineData("korea", "8:00", "21:01", "ddSSSSS", "rest-11h")]
    [InlineData("us-passenger", "8:00", "20:00", "ddddddS", "")]
    [InlineData("us-passenger", "8:00", "20:01", "ddS", "duty-12h")]
    [InlineData("us-passenger", "8:00", "22:01", "ddS", "duty-12h rest-10h-after-12h")]
    [InlineData("germany", "8:00", "16:00", "ddddddS", "")]
    [InlineData("germany", "8:00", "16:01", "ddddddS", "average-8h night-average-8h")]
    [InlineData("germany", "8:00", "18:01", "ddSS", "day-10h")]
    [InlineData("uk-guidance", "8:00", "16:00", "dddddSS", "")]
    [InlineData("uk-guidance", "6:00", "14:00", "dddddSS", "four-earlies")]
    [InlineData("uk-guidance", "8:00", "20:01", "dSS", "turn-12h")]
    public void A_country_s_profile_holds_its_limits(string profile, string on, string off, string table, string broken)
    {
        var rules = Profiles.ByName[profile]().Rules;

        var evaluation = Evaluator.Evaluate([.. Table(table).Select(link => Duty(link.Id, on, off, link.RestDays))], rules);

        Assert.Equal(broken, string.Join(' ', evaluation.Totals.Where(total => total.Count > 0).Select(total => total.Rule.Id)));
        Assert.All(rules, rule => Assert.NotEmpty(rule.Source));
    }
}
