using CrewRoster.Core.Model;
using CrewRoster.Messages.Mapping;
using CrewRoster.Solvers;
using static CrewRoster.Server.Tests.Mapping.Requests;

namespace CrewRoster.Server.Tests.Mapping;

public class WeekTests
{
    private const string Times = "'signOnMinute':540,'signOffMinute':1020";
    private const string OnMonday = $"'id':'a','weekday':'WEEKDAY_MONDAY',{Times}";

    // The id a recurs on Monday with other times, and on Wednesday.
    private const string List = $$"""
        'duties':[{{{OnMonday}}},{'id':'a','weekday':'WEEKDAY_MONDAY','signOnMinute':1320,'signOffMinute':360},
          {'id':'a','weekday':'WEEKDAY_WEDNESDAY',{{Times}},'count':2},{'id':'SP','weekday':'WEEKDAY_SUNDAY','untimed':true}]
        """;

    [Theory]
    [InlineData($"'duties':[{{{OnMonday}}},{{'id':'b',{Times}}}]", "duties[1].weekday", "give every duty a weekday, or none")]
    [InlineData($"'duties':[{{'id':'b',{Times},'count':2}}]", "duties[0].count", "Only a week roster")]
    [InlineData($"'duties':[{{'id':'b',{Times}}}],'depot':{{'step':2}}", "depot.step", "Only a week roster")]
    [InlineData($"'duties':[{{'id':'b',{Times}}}],'weeks':2", "weeks", "Only a week roster")]
    [InlineData($"'duties':[{{'id':'b',{Times}}}],'profile':{{'name':'weekly'}}", "profile.name", "Rule \"W10\" is a split_weekend rule, which needs weekdays")]
    [InlineData($"{List},'profile':{{'rules':[{{'id':'r','changedSuccession':{{}}}}]}}", "profile.rules[0]", "changed_succession rule, which has no meaning")]
    [InlineData($"'duties':[{{{OnMonday},'restDays':1}}]", "duties[0].rest_days", "days without a duty")]
    [InlineData($"'duties':[{{{OnMonday},'untimed':true}}]", "duties[0].untimed", "one or the other")]
    [InlineData($"'duties':[{{{OnMonday},'week':2}},{{{OnMonday},'week':2}}]", "duties[1].week", "Monday of week 2 has more than one duty")]
    [InlineData($"'duties':[{{{OnMonday},'week':3}}],'depot':{{'grids':[{{'weeks':2}}]}}", "duties[0].week", "give 1 to 2")]
    [InlineData($"'duties':[{{{OnMonday}}}],'depot':{{'step':2}}", "duties[0].week", "Missing")]
    [InlineData($"'duties':[{{{OnMonday},'week':1}}],'depot':{{'step':2}},'weeks':5", "weeks", "give a multiple of 2")]
    [InlineData($"'duties':[{{{OnMonday},'count':0}}]", "duties", "count of 0")]
    [InlineData($"'duties':[{{{OnMonday},'count':2000}},{{{OnMonday}}}]", "duties", "Monday has 2001 duties, and a grid has at most 2000 weeks")]
    [InlineData($"{List},'weeks':2001", "weeks", "give 1 to 2000")]
    [InlineData($"{List},'depot':{{'weekStarts':'WEEKDAY_FRIDAY'}}", "depot.week_starts", "give Monday or Sunday")]
    [InlineData($"{List},'improve':true", "start", "stand in no grid")]
    [InlineData($"'duties':[{{{OnMonday},'week':2}}],'improve':true,'weeks':3", "weeks", "The roster in use has 2 weeks")]
    [InlineData($"{List},'options':{{'method':'METHOD_PAPER_GA'}}", "options.method", "cannot keep a duty on its weekday")]
    [InlineData($"{List},'start':{{'entries':[{{'dutyId':'a','day':2}}]}}", "start.entries[0].duty_id", "does not run on Tuesday")]
    [InlineData($"{List},'start':{{'entries':[{{'dutyId':'SP'}}]}}", "start.entries", "lacks \"a\" on Monday")]
    [InlineData($"'duties':[{{'id':'b',{Times}}}],'pins':{{'days':[{{'day':1}}]}}", "pins.days", "Only a week roster")]
    [InlineData($"{List},'pins':{{'days':[{{'day':1}}]}}", "start", "stand in no grid")]
    [InlineData($"'duties':[{{{OnMonday},'week':2}}],'pins':{{'days':[{{'day':15}}]}}", "pins.days[0].day", "give 1 to 14")]
    [InlineData($"'duties':[{{{OnMonday},'week':2}}],'pins':{{'days':[{{'group':'x','day':1}}]}}", "pins.days[0].group", "No group is called")]
    [InlineData($"'duties':[{{{OnMonday},'week':2}}],'pins':{{'days':[{{'day':1}}]}},'weeks':3", "pins.days", "need the 2 weeks")]
    [InlineData($"'duties':[{{{OnMonday},'week':2}}],'pins':{{'days':[{{'day':1}}]}},'split':{{'count':2}}", "pins.days", "A new split")]
    public void A_fault_is_named(string request, string field, string words) => AssertRefused(field, words, () => Check(request));

    [Theory]
    [InlineData("{'dutyId':'a','dutyIndex':1},{'dutyId':'a'},{'dutyId':'a'},{'dutyId':'a'},{'dutyId':'SP'}", "1:1 3:2 8:0 10:2 14:3")]
    [InlineData("{'dutyId':'a','day':3},{'dutyId':'SP'},{'dutyId':'a','restDays':8},{'dutyId':'a'},{'dutyId':'a','day':29}", "3:2 7:3 8:0 17:2 29:1")]
    public void An_entry_is_the_duty_of_its_id_on_its_day(string entries, string daysAndIndexes)
    {
        var request = Json<V1.EvaluateRequest>($"{List},'roster':{{'entries':[{entries}]}}");

        var roster = EvaluationMapper.Evaluate(request).Roster;

        Assert.Equal(daysAndIndexes, string.Join(' ', roster.Entries.Select(entry => $"{entry.Day}:{entry.DutyIndex}")));
        request.Roster = roster;
        Assert.Equal(roster, EvaluationMapper.Evaluate(request).Roster);
    }

    [Theory]
    [InlineData(List, null)]
    [InlineData($"{List},'weeks':5", 5)]
    [InlineData($"{List},'depot':{{'grids':[{{'weeks':4}}]}}", 4)]
    [InlineData($"'duties':[{{{OnMonday},'week':3}}]", 3)]
    [InlineData($"'duties':[{{{OnMonday},'week':3}}],'weeks':0", null)]
    [InlineData($"'duties':[{{{OnMonday},'week':3}}],'depot':{{'step':2}}", 4)]
    [InlineData($"'duties':[{{{OnMonday},'week':1,'count':2}}],'depot':{{'step':2}},'restDays':{{'crews':3}}", 6)]
    public void A_grid_has_the_weeks_asked_for_or_else_its_own_or_else_the_fewest(string request, int? weeks) =>
        Assert.Equal(weeks, Check(request).Only().Plan!.Weeks);

    [Fact]
    public void Duties_with_weekdays_get_the_weekly_profile_and_one_cell_each()
    {
        var problem = Check(List).Only();

        Assert.Equal(Core.Rules.Profiles.Weekly, problem.Rules);
        Assert.Equal((RosterForm.Weeks, 5), (problem.Form, problem.Links.Sum(link => link.Days)));
    }

    [Fact]
    public void A_tie_with_one_unknown_id_is_noted_and_another_group_s_is_not() => Assert.Contains(
        "The ties name b, which",
        $"{Assert.Single(Check($"{List},'depot':{{'ties':[{{'firstId':'a','secondId':'b'}},{{'firstId':'x','secondId':'y'}}]}}").Notes)}");

    private static CheckedSolve Check(string request) => RequestMapper.ToSolve(Json<V1.SolveRequest>(request), Solver.Refusal);
}
