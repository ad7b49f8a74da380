using CrewRoster.Messages.Mapping;
using CrewRoster.Messages.Mapping.Rules;
using CrewRoster.Solvers;
using CrewRoster.V1;
using static CrewRoster.Server.Tests.Mapping.Requests;

namespace CrewRoster.Server.Tests.Mapping;

public class WeightsTests
{
    [SkippableFact]
    public void The_papers_table_1_gives_its_table_2()
    {
        var rows = File.ReadLines(Repo.Shared("data/paper-table1.csv")).Skip(1).Select(line => line[(line.IndexOf(',') + 1)..]);

        var response = Derive(string.Join(';', rows));

        Assert.Equal(10, response.Weights.Count);
        Assert.All(response.Weights.Zip(ProfileMapper.BuiltIn("paper").Rules),
            pair => Assert.InRange(pair.First.Weight / pair.Second.Weight, 0.98, 1.02));
        Assert.Equal(0.004, response.ConsistencyRatio, 3);
        Assert.Empty(response.Warnings);
    }

    [Theory]
    [InlineData("1,3,1/2;1/3,1,1/6;2,6,1")]
    [InlineData("1,3,0.5;0.33,1,0.17;2,6,1")]
    [InlineData(",3,1/2;,,1/6;,,")]
    [InlineData("1,,;1/3,1,;2,6,1")]
    public void A_matrix_may_be_whole_rounded_or_a_triangle(string matrix)
    {
        var response = Derive(matrix);

        Assert.Equal([300, 100, 600], response.Weights.Select(weight => Math.Round(weight.Weight, 6)));
        Assert.Equal(3, response.LambdaMax, 6);
    }

    [Fact]
    public void The_group_gets_a_profile_ready_to_solve_with()
    {
        var response = Derive("1,2;,1", "1,8;,1");

        var request = Request();
        request.Profile = response.Profile;
        Assert.Equal([800_00, 200_00, 73_58], RequestMapper.ToSolve(request, Solver.Refusal).Problem.Rules.Take(3).Select(rule => rule.Weight));
        Assert.Equal([667, 889], response.Experts.Select(expert => Math.Round(expert.Weights[0].Weight)));
        Assert.Equal("RULE_NOT_COMPARED", Assert.Single(response.Warnings).Code);
    }

    [Fact]
    public void An_inconsistent_expert_is_named_though_the_group_is_consistent()
    {
        const string Sound = "1,2,4,8;,1,2,4;,,1,2;,,,1";

        var response = Derive(Sound, Sound, Sound, "1,2,4,1/8;,1,2,4;,,1,2;,,,1");

        Assert.Empty(response.Inconsistencies);
        Assert.Equal([false, false, false, true], response.Experts.Select(expert => expert.ConsistencyRatio > 0.1));
        Assert.Matches("expert 4 .* Reconsider C1 against C4",
            Assert.Single(response.Warnings, w => w.Code == "INCONSISTENT").Message);
    }

    [Fact]
    public void Ids_in_another_letter_case_weigh_the_profiles_rules()
    {
        var response = WeightsMapper.Derive(new() { RuleIds = { "c1", "c2" }, Experts = { Matrix("1,3;,1") } });

        Assert.Equal([("C1", 750), ("C2", 250)], response.Profile.Rules.Take(2).Select(rule => (rule.Id, rule.Weight)));
        Assert.DoesNotContain(response.Warnings, warning => warning.Code == "RULE_NOT_IN_PROFILE");
    }

    [Theory]
    [InlineData("A", "B", "3", "RULE_NOT_IN_PROFILE")]
    [InlineData("C11", "C12", "3", "HARD_RULE_COMPARED")]
    [InlineData("C1", "C2", "10", "OFF_SCALE")]
    public void Doubtful_input_still_gets_weights_and_a_warning(string first, string second, string cell, string code)
    {
        var response = WeightsMapper.Derive(new() { RuleIds = { first, second }, Experts = { Matrix($"1,{cell};,1") } });

        Assert.Equal(1000, response.Weights.Sum(weight => weight.Weight), 6);
        Assert.Contains(response.Warnings, warning => warning.Code == code);
    }

    [Theory]
    [InlineData("1,3;1/2,1", "rows[1].cells[0]", "(\"C2\", \"C1\") is \"1/2\", which is not the reciprocal of \"3\"")]
    [InlineData("1,0;,1", "rows[0].cells[1]", "not positive")]
    [InlineData("1,3;-1/3,1", "rows[1].cells[0]", "not positive")]
    [InlineData("1,much;,1", "rows[0].cells[1]", "not a number")]
    [InlineData("1,1e308;,1", "rows[0].cells[1]", "far off the scale")]
    [InlineData("1,;,1", "rows[0].cells[1]", "is empty")]
    [InlineData("1,3;,2", "rows[1].cells[1]", "as much as itself")]
    [InlineData("1,3;1", "rows[1].cells", "give 2")]
    public void A_bad_cell_is_named(string matrix, string field, string words) =>
        AssertRefused($"experts[0].{field}", words, () => Derive(matrix));

    [Fact]
    public void An_empty_request_is_refused() =>
        Assert.Equal(["rule_ids", "experts"], FaultsOf(() => WeightsMapper.Derive(new())).Select(fault => fault.Field));

    private static DeriveWeightsResponse Derive(params string[] experts) => WeightsMapper.Derive(new()
    {
        RuleIds = { experts[0].Split(';').Select((_, i) => $"C{i + 1}") },
        Experts = { experts.Select(Matrix) },
    });

    private static ComparisonMatrix Matrix(string rows) =>
        new() { Rows = { rows.Split(';').Select(row => new ComparisonRow { Cells = { row.Split(',') } }) } };
}
