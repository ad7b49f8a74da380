using CrewRoster.V1;

namespace CrewRoster.Cli.Tests;

public sealed class WeightsTests : CommandTests
{
    [Fact]
    public async Task Several_experts_give_a_profile_that_scores_with_their_weights()
    {
        var run = await RunAsync(
            "weights", Sample("ahp-drivers.csv"), Sample("ahp-planners.csv"), "--json", "--out", PathOf("ours.json"));
        var weights = run.Expect(0).Json<DeriveWeightsResponse>();

        var scored = (await RunAsync("evaluate", Depot, "--profile", PathOf("ours.json"), "--json")).Json<EvaluateResponse>();

        Assert.Equal(2, weights.Experts.Count);
        Assert.InRange(weights.ConsistencyRatio, 0.0001, 0.1);
        Assert.Equal(4 * weights.Weights[0].Weight, scored.Evaluation.RuleTotals[0].Penalty, tolerance: 0.03);
    }

    [Fact]
    public async Task Consistent_judgements_are_shown_with_their_exact_weights()
    {
        var text = (await RunAsync("weights", Write("a.csv", ",C1,C2,C3\nC1,1,2,2\nC2,,1,1\nC3,,,1\n"))).Expect(0).Out;

        Assert.Matches(@"C1 +500\.00\nC2 +250\.00\nC3 +250\.00\n\nλmax +3\.000\nCI +0\.000\nCR +0\.000", text);
    }

    [Fact]
    public async Task Inconsistent_judgements_are_named()
    {
        var text = (await RunAsync("weights", Write("a.csv", ",C1,C2,C3\nC1,1,5,1/5\nC2,,1,5\nC3,,,1\n"))).Expect(0).Out;

        Assert.Matches(@"inconsistent(.|\n)*\nC1 +C3 +1/5 ", text);
    }

    [Fact]
    public async Task A_missing_file_and_a_bad_matrix_are_both_reported() =>
        (await RunAsync("weights", PathOf("none.csv"), Write("a.csv", ",C1,C2\nC1,1,-3\nC2,,1\n"))).ExpectRefusal("none.csv", "-3");

    [Theory]
    [InlineData("paper")]
    [InlineData("practical")]
    public async Task A_printed_profile_scores_as_the_built_in_one(string name)
    {
        var file = Write("printed.json", (await RunAsync("profile", name)).Expect(0).Out);

        var builtIn = await RunAsync("evaluate", Depot, "--profile", name, "--json");
        var printed = await RunAsync("evaluate", Depot, "--profile", file, "--json");

        Assert.Equal(builtIn.Json<EvaluateResponse>(), printed.Json<EvaluateResponse>());
        Assert.Contains("\"weight\": 315.85", await File.ReadAllTextAsync(file));
    }
}
