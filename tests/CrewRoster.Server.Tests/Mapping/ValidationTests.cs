using CrewRoster.Messages.Mapping;
using CrewRoster.Solvers;
using CrewRoster.V1;
using static CrewRoster.Server.Tests.Mapping.Requests;

namespace CrewRoster.Server.Tests.Mapping;

public class ValidationTests
{
    [Theory]
    [InlineData("'id':'','signOnMinute':0,'signOffMinute':1", "id", "Missing")]
    [InlineData("'id':'x','signOffMinute':1,'workMinutes':600", "sign_on_minute", "Missing in duty \"x\"")]
    [InlineData("'id':'x','signOnMinute':0", "sign_off_minute", "Missing")]
    [InlineData("'id':'x','signOnMinute':1440,'signOffMinute':1", "sign_on_minute", "1440 is out of range")]
    [InlineData("'id':'x','signOnMinute':0,'signOffMinute':-1", "sign_off_minute", "-1 is out of range")]
    [InlineData("'id':'x','signOnMinute':0,'signOffMinute':2147483647", "sign_off_minute", "give 0 to 10080")]
    [InlineData("'id':'x','signOnMinute':0,'signOffMinute':60,'workMinutes':241", "work_minutes", "give 25:00")]
    [InlineData("'id':'x','signOnMinute':0,'signOffMinute':60,'nightMinutes':61", "night_minutes", "at most 1:00")]
    [InlineData("'id':'x','signOnMinute':0,'signOffMinute':60,'paidMinutes':-1", "paid_minutes", "-1")]
    [InlineData("'id':'x','signOnMinute':0,'signOffMinute':60,'days':0", "days", "give 1 to 7")]
    [InlineData("'id':'x','signOnMinute':0,'signOffMinute':60,'restDays':61", "rest_days", "give 0 to 60")]
    [InlineData("'id':'x','signOnMinute':0,'signOffMinute':60,'dayTypes':[{'dayType':'s','signOnMinute':0}]",
        "day_types[0].sign_off_minute", "Missing")]
    public void A_bad_duty_is_refused(string duty, string field, string words) =>
        AssertRefused($"duties[0].{field}", words, () => Checked($"'duties':[{{{duty}}}]"));

    [Theory]
    [InlineData("'weight':-1,'adjacentRestDays':{}", "weight", "-1 is out of range in rule \"r\"")]
    [InlineData("'weight':'NaN','adjacentRestDays':{}", "weight", "NaN")]
    [InlineData("'weight':'Infinity','adjacentRestDays':{}", "weight", "Infinity")]
    [InlineData("'weight':1", "kind", "give one kind")]
    [InlineData("'minRest':{}", "min_rest.minutes", "Missing")]
    [InlineData("'runHours':{'length':4}", "run_hours", "no limit")]
    [InlineData("'runHours':{'length':13,'minMinutes':1}", "run_hours.length", "give 1 to 12")]
    [InlineData("'runHours':{'length':4,'minMinutes':9,'maxMinutes':8}", "run_hours.max_minutes", "give 9 to")]
    [InlineData("'hoursInDays':{'days':7,'maxMinutes':1,'measure':9}", "hours_in_days.measure", "9 is unknown")]
    [InlineData("'periodicRest':{'minutes':1}", "periodic_rest.days", "give 1 to 60")]
    [InlineData("'maxWorkingDays':{'days':0}", "max_working_days.days", "give 1 to 60")]
    [InlineData("'signOnChange':{}", "sign_on_change.changes", "Missing")]
    [InlineData("'signOnChange':{'changes':[{'from':{}}]}", "sign_on_change.changes[0].to", "Missing")]
    [InlineData("'succession':{'pairs':[{'fromId':'a','toId':'z'}]}", "succession.pairs[0].to_id", "\"z\"")]
    [InlineData("'succession':{'pairs':[{'fromId':'a','toId':'b','times':-1}]}", "succession.pairs[0].times", "-1")]
    [InlineData("'succession':{'pairs':[{'fromId':'a','toId':'b'},{'fromId':'a','toId':'b'}]}", "succession.pairs[1]", "repeated")]
    [InlineData("'changedSuccession':{'dutyIds':['a','a']}", "changed_succession.duty_ids[1]", "repeated")]
    public void A_bad_rule_is_refused(string rule, string field, string words) =>
        AssertRefused($"profile.rules[0].{field}", words, () => Checked($"'profile':{{'rules':[{{'id':'r',{rule}}}]}}"));

    [Theory]
    [InlineData("'duties':[{'id':'a','signOnMinute':0,'signOffMinute':1}]", "duties[1].id", "\"a\" is repeated")]
    [InlineData("'profile':{'name':'strict'}", "profile.name", "\"strict\"")]
    [InlineData("'profile':{'rules':[{'id':'r','weight':1e9,'succession':{'pairs':[{'fromId':'a','toId':'b','times':3000}]}}]}",
        "profile.rules", "overflow")]
    [InlineData("'options':{'method':77}", "options.method", "77 is unknown")]
    [InlineData("'options':{'timeLimit':'0s'}", "options.time_limit", "more than 0 s")]
    [InlineData("'options':{'timeLimit':'3600.001s'}", "options.time_limit", "1 h")]
    [InlineData("'options':{'threads':0}", "options.threads", "0 is out of range")]
    [InlineData("'options':{'maxGenerations':-1}", "options.max_generations", "-1")]
    [InlineData("'options':{'targetPenalty':'NaN'}", "options.target_penalty", "NaN")]
    [InlineData("'options':{'paperGa':{'mutationRate':1.5}}", "options.paper_ga.mutation_rate", "1.5")]
    [InlineData("'options':{'method':'METHOD_PAPER_GA'},'restDays':{'movable':true}", "options.method", "rest days")]
    [InlineData("'start':{'entries':[{'dutyId':'a'},{'dutyId':'c'}]}", "start.entries", "lacks \"b\", \"d\"")]
    public void A_bad_request_is_refused(string fields, string field, string words) =>
        AssertRefused(field, words, () => Checked(fields));

    [Fact]
    public void Every_fault_is_listed_at_once()
    {
        var request = Json<SolveRequest>("""
            'profile':{'rules':[{'id':'r','weight':-1}]}, 'options':{'threads':-1}, 'improve':true,
            'pins':{'restDays':[{'dutyId':'z'}]}, 'start':{'entries':[{'dutyId':'z'}]}
            """);

        Assert.Equal(
            ["duties", "start.entries[0].duty_id", "profile.rules[0].weight", "profile.rules[0].kind", "options.threads",
                "pins.rest_days[0].duty_id"],
            FaultsOf(() => RequestMapper.ToSolve(request, Solver.Refusal)).Select(fault => fault.Field));
    }

    [Fact]
    public void The_limits_on_size_are_exact()
    {
        var duties = Enumerable.Range(0, 2000)
            .Select(i => new Duty { Id = $"{i}", SignOnMinute = 0, SignOffMinute = 60, WorkMinutes = 240 });
        var rules = Enumerable.Range(0, 200).Select(i => new Rule { Id = $"{i}", AdjacentRestDays = new() });
        var request = Json<SolveRequest>("'options':{'timeLimit':'3600s'}");
        request.Duties.AddRange(duties);
        request.Profile = new() { Rules = { rules } };
        Assert.Equal(TimeSpan.FromHours(1), RequestMapper.ToSolve(request, Solver.Refusal).Options.TimeLimit);

        request.Duties.Add(new Duty());
        request.Profile.Rules.Add(new Rule());

        Assert.Equal(["duties", "profile.rules"], FaultsOf(() => RequestMapper.ToSolve(request, Solver.Refusal)).Select(fault => fault.Field));
    }

    [Fact]
    public void Zero_is_not_absent()
    {
        var solve = Checked("""
            'duties':[{'id':'x','signOnMinute':0,'signOffMinute':0,'nightMinutes':0,'paidMinutes':0}],
            'options':{'seed':0,'targetPenalty':0}
            """);

        var duty = solve.Only().Links[0];
        Assert.Equal((1440, 0, 0), (duty.Work, duty.Night, duty.Paid));
        Assert.Equal((0UL, 0L), (solve.Options.Seed, solve.Options.TargetPenalty));
    }

    [Fact]
    public void The_defaults_are_auto_for_ten_seconds_with_a_fresh_seed()
    {
        var options = Enumerable.Range(0, 3).Select(_ => Checked().Options).ToList();

        Assert.Equal((Core.Solving.Method.Auto, TimeSpan.FromSeconds(10), 1),
            (options[0].Method, options[0].TimeLimit, options[0].Threads));
        Assert.NotEqual(1, options.DistinctBy(each => each.Seed).Count());
    }
}
