using CrewRoster.Core.Rules;
using CrewRoster.Messages.Mapping;
using CrewRoster.Messages.Mapping.Rules;
using CrewRoster.Solvers;
using static CrewRoster.Server.Tests.Mapping.Requests;

namespace CrewRoster.Server.Tests.Mapping;

public class ProfileTests
{
    private const string OtherKinds = """
        'rules':[
          {'id':'1','weight':0.01,'runHours':{'length':2,'measure':'MEASURE_WORK','maxMinutes':0,'stopAtRestDay':true}},
          {'id':'2','weight':10,'succession':{'pairs':[{'fromId':'a','toId':'b','times':3}]}},
          {'id':'3','minWorkingDays':{'days':3}},
          {'id':'4','maxRestBlock':{'days':0}},
          {'id':'5','hard':true,'periodicRest':{'days':7,'minutes':2100}},
          {'id':'6','changedSuccession':{'dutyIds':['b','a']}},
          {'id':'7','nightRun':{'length':2,'nightMinutes':90,'stopAtRestDay':true}},
          {'id':'8','shortRest':{'marginMinutes':-30}},
          {'id':'9','hoursInDays':{'days':3,'measure':'MEASURE_NIGHT','maxMinutes':5}},
          {'id':'10','minRestBlock':{'days':2}},
          {'id':'11','allowed':2,'source':'Agreement, 4','longStretch':{'days':5}},
          {'id':'12','signOnStep':{'laterMinutes':120}},
          {'id':'13','longestDuty':{'duties':{'touches':{'endMinute':300},'minSpanMinutes':9},'measure':'MEASURE_SPAN','maxMinutes':600}},
          {'id':'14','averageHours':{'days':119,'measure':'MEASURE_WORK','maxMinutesPerWeek':2880}},
          {'id':'15','reducedRest':{'fullMinutes':660,'leastMinutes':600,'repaidMinutes':720,'withinDays':28}},
          {'id':'16','classRun':{'duties':{'class':'day'},'min':2,'max':3,'throughRestDays':true}},
          {'id':'17','restAfterRun':{'duties':{'signsOn':{'startMinute':300,'endMinute':420}},'length':2,'restDays':2,'minutes':1,'atEndOnly':true}},
          {'id':'18','classGap':{'duties':{'class':'standby'},'minDays':3,'maxDays':20}},
          {'id':'19','forbiddenSequence':{'items':['overnight','rest','any']}},
          {'id':'20','stretchPattern':{'stretches':['DDN~S','dSS']}}]
        """;

    private const string WeekKinds = """
        'duties':[{'id':'a','weekday':'WEEKDAY_MONDAY','untimed':true}],
        'profile':{'rules':[
          {'id':'1','minRest':{'minutes':660,'tiedMinutes':0}},
          {'id':'2','hoursInWeek':{'measure':'MEASURE_SPAN','maxMinutes':2880}},
          {'id':'3','daysInWeek':{'days':5}},
          {'id':'4','splitWeekend':{}},
          {'id':'5','allowed':3,'weekendWorked':{}},
          {'id':'6','weekendRun':{'weekends':2}}]}
        """;

    [Fact]
    public void Every_kind_survives_reading_and_writing()
    {
        var request = Request();
        request.Profile = ProfileMapper.BuiltIn("practical");
        request.Profile.MergeFrom(Json<V1.PenaltyProfile>(OtherKinds));
        V1.SolveRequest[] requests = [request, Json<V1.SolveRequest>(WeekKinds)];
        var stated = requests.SelectMany(each => each.Profile.Rules).ToList();

        var rules = requests.SelectMany(each => RequestMapper.ToSolve(each, Solver.Refusal).Problem.Rules);

        Assert.Equal(stated, rules.Select(RuleKind.ToMessage));
        Assert.Equal(V1.Rule.Descriptor.Oneofs[0].Fields.Count, stated.DistinctBy(rule => rule.KindCase).Count());
    }

    [Fact]
    public void A_name_alone_selects_a_built_in_profile()
    {
        Assert.Equal(Profiles.Paper, Checked().Problem.Rules);
        Assert.Equal(Profiles.Practical, Checked("'profile':{'name':'Practical'}").Problem.Rules);
        AssertRefused("name", "\"paper\", \"practical\"", () => ProfileMapper.BuiltIn("strict"));
    }

    [Theory]
    [InlineData(1.005, 101)]
    [InlineData(0.29, 29)]
    [InlineData(1e-300, 0)]
    public void Weights_are_rounded_as_written(double weight, long hundredths) =>
        Assert.Equal(hundredths, Points.ToHundredths(weight));

    [Fact]
    public void Changes_are_counted_from_the_start_roster()
    {
        var problem = Checked("""
            'profile':{'rules':[{'id':'r','weight':1,'changedSuccession':{}}]},
            'start':{'entries':[{'dutyId':'d'},{'dutyId':'c'},{'dutyId':'b'},{'dutyId':'a'}]}
            """).Only();

        Assert.Equal((0, 4_00), (problem.Penalty(problem.Start!), problem.Penalty(problem.Links)));
    }

    [Fact]
    public void Evaluate_scores_the_order_and_rest_days_given()
    {
        var request = Json<V1.EvaluateRequest>("""
            'profile':{'rules':[{'id':'r','weight':2.5,'hard':true,'maxRestBlock':{'days':1}}]},
            'roster':{'entries':[{'dutyId':'b'},{'dutyId':'a','restDays':2},{'dutyId':'d','restDays':0},{'dutyId':'c'}]}
            """);
        request.Duties.AddRange(Request().Duties);

        var evaluation = EvaluationMapper.Evaluate(request).Evaluation;

        Assert.Equal(Json<V1.RuleTotal>("'ruleId':'r','count':1,'penalty':2.5,'hard':true,'kind':'max_rest_block'"),
            evaluation.RuleTotals[0]);
        Assert.Equal(Json<V1.Violation>("""
            'ruleId':'r','dutyIds':['a'],'penalty':2.5,'message':'2 rest days in a row after a; r allows 1',
            'measured':2,'limit':1,'unit':'UNIT_DAYS','hard':true,'day':3,
            'code':'MAX_REST_BLOCK','arguments':{'rule':'r','first':'a','last':'a','count':1,'measured':2,'limit':1}
            """), Assert.Single(evaluation.Violations));
        Assert.Equal("b,,a,,,d,c", string.Join(',', evaluation.Days.Select(day => day.DutyId)));
    }
}
