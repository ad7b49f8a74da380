using CrewRoster.Core.Rules;
using CrewRoster.Core.Text;
using CrewRoster.Messages.Mapping;
using CrewRoster.Messages.Mapping.Rules;
using CrewRoster.Solvers;
using static CrewRoster.Server.Tests.Mapping.Requests;

namespace CrewRoster.Server.Tests.Mapping;

/// <summary>A new kind of rule is complete when these pass.</summary>
public class RuleKindTests
{
    [Fact]
    public void Every_kind_in_Core_and_in_the_contract_has_a_mapping()
    {
        var types = typeof(Rule).Assembly.GetTypes()
            .Where(type => type is { Namespace: "CrewRoster.Core.Rules.Kinds", IsNested: false, IsAbstract: false } && type.IsSubclassOf(typeof(Rule)));

        Assert.Equal(types.Select(type => type.Name).Order(), RuleKinds.All.Select(kind => kind.Type.Name).Distinct().Order());
        Assert.Equal(V1.Rule.Descriptor.Oneofs[0].Fields.Select(field => field.Name).Order(), RuleKinds.All.Select(kind => kind.Name).Order());
    }

    [Fact]
    public void Every_kind_has_a_sentence_under_its_own_name_and_a_caption() => Assert.All(RuleKinds.All, kind => Assert.All(Language.All, language =>
    {
        Assert.Contains(language.Sentences.Keys, key => key.StartsWith(kind.Name, StringComparison.OrdinalIgnoreCase));
        Assert.Contains($"kind.{kind.Name}", language.Sentences.Keys);
    }));

    [Fact]
    public void Every_kind_has_a_row_in_the_manual()
    {
        var manual = File.ReadAllText(Repo.PathOf("docs/rules.md"));

        Assert.All(V1.Rule.Descriptor.Oneofs[0].Fields, field => Assert.Contains($"\n| `{field.JsonName}` |", manual));
    }

    [Fact]
    public void Every_built_in_profile_reads_back_as_it_is_written() => Assert.All(Profiles.ByName.Keys, name =>
    {
        var written = ProfileMapper.BuiltIn(name);

        Assert.Equal(written.Rules, ProfileMapper.Read(written, null, [], new()).Select(RuleKind.ToMessage));
    });

    [Fact]
    public void Profiles_can_be_joined()
    {
        var ids = ProfileMapper.BuiltIn("practical+paper+korea+korea").Rules.Select(rule => rule.Id);

        Assert.Equal([.. Profiles.Practical.Select(rule => rule.Id), "korea-weekly-hours", "weekly-holiday", "rest-11h"], ids);
    }

    [Theory]
    [InlineData("", 60, false)]
    [InlineData("'name':'germany'", 0, true)]
    [InlineData("'name':'us-passenger'", 180, true)]
    [InlineData("'name':'germany','nightWindow':{'startMinute':1290,'endMinute':60}", 90, true)]
    public void The_night_window_is_the_profile_s_unless_a_duty_states_its_night_work(string profile, int night, bool noted)
    {
        var solve = RequestMapper.ToSolve(Json<V1.SolveRequest>($$"""
            'profile':{{{profile}}},'duties':[{'id':'a','signOnMinute':900,'signOffMinute':1380},{'id':'b','signOnMinute':900,'signOffMinute':1380,'nightMinutes':7}]
            """), Solver.Refusal);

        Assert.Equal([night, 7], solve.Only().Links.Select(link => link.Night));
        Assert.Equal(noted, solve.Notes.Any(note => note.Code == "NIGHT_WINDOW_NOT_APPLIED"));
    }

    [Theory]
    [InlineData("'classRun':{'duties':{'class':'dya'},'max':2}", "class_run.duties.class", "No duty has the class \"dya\"")]
    [InlineData("'classRun':{}", "class_run", "give min, max or both")]
    [InlineData("'classRun':{'min':3,'max':2}", "class_run.max", "give 3 to 60")]
    [InlineData("'classGap':{'maxDays':367}", "class_gap.max_days", "give 1 to 366")]
    [InlineData("'restAfterRun':{}", "rest_after_run", "give rest_days, minutes or both")]
    [InlineData("'signOnStep':{'laterMinutes':0}", "sign_on_step.later_minutes", "give 1 to 1440")]
    [InlineData("'forbiddenSequence':{}", "forbidden_sequence.items", "list at least one")]
    [InlineData("'forbiddenSequence':{'items':['day','S']}", "forbidden_sequence.items[1]", "No duty has the class")]
    [InlineData("'stretchPattern':{'stretches':['DDN']}", "stretch_pattern.stretches[0]", "as in DDN~S")]
    [InlineData("'stretchPattern':{'stretches':['DXS']}", "stretch_pattern.stretches[0]", "No class has the letter \"X\"")]
    [InlineData("'reducedRest':{'fullMinutes':660,'leastMinutes':600,'repaidMinutes':600,'withinDays':7}", "reduced_rest.repaid_minutes", "give 660 to")]
    [InlineData("'allowed':-1,'adjacentRestDays':{}", "allowed", "give 0 to")]
    public void A_faulty_rule_is_refused_by_name(string kind, string field, string words) =>
        AssertRefused($"profile.rules[0].{field}", words, () => Checked($"'profile':{{'rules':[{{'id':'r',{kind}}}]}}"));
}
