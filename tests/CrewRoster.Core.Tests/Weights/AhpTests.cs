using CrewRoster.Core.Tests.Support;
using CrewRoster.Core.Weights;
using CsCheck;

namespace CrewRoster.Core.Tests.Weights;

public class AhpTests
{
    [Fact]
    public void Consistent_answers_give_back_their_weights() => Gen.Double[1, 9].Array[2, Ahp.MostItems].ForAll(weights =>
    {
        var priorities = Ahp.Derive([.. weights.Select(row => weights.Select(column => row / column).ToArray())]);

        Assert.Equal(weights.Select(weight => weight * 1000 / weights.Sum()), priorities.Weights, (a, b) => Math.Abs(a - b) < 1e-6);
        Assert.InRange(priorities.ConsistencyRatio, 0, 1e-9);
        Assert.Empty(priorities.AtOdds);
    }, count: 30);

    [Theory]
    [InlineData(3, 5, 3)]
    [InlineData(9, 1 / 9.0, 9)]
    [InlineData(1000, 0.001, 500)]
    public void Three_rules_match_the_closed_form(double ab, double ac, double bc)
    {
        var root = Math.Cbrt(ab * bc / ac);
        var lambda = 1 + root + (1 / root);

        var priorities = Ahp.Derive([[1, ab, ac], [1 / ab, 1, bc], [1 / ac, 1 / bc, 1]]);

        Assert.Equal(lambda, priorities.LambdaMax, 1e-6);
        Assert.Equal((lambda - 3) / 2, priorities.ConsistencyIndex, 1e-6);
        Assert.Equal((lambda - 3) / 2 / 0.58, priorities.ConsistencyRatio, 1e-6);
    }

    [Fact]
    public void The_judgement_that_was_turned_round_is_named_first()
    {
        double[] weights = [8, 6, 4, 2, 1];
        double[][] matrix = [.. weights.Select(row => weights.Select(column => row / column).ToArray())];
        (matrix[1][4], matrix[4][1]) = (matrix[4][1], matrix[1][4]);

        var worst = Ahp.Derive(matrix).AtOdds[0];

        Assert.Equal((1, 4, 1 / 6.0), (worst.Row, worst.Column, worst.Given));
        Assert.InRange(worst.Implied, 3 * worst.Given, 6);
    }

    [Fact]
    public void Experts_are_merged_by_geometric_mean() =>
        Assert.Equal(4, Ahp.Merge([[[1, 2], [0.5, 1]], [[1, 8], [0.125, 1]]])[0][1], 1e-12);

    [Theory]
    [InlineData(" 1 / 4 ", 0.25)]
    [InlineData("2.5", 2.5)]
    [InlineData("1/0", null)]
    [InlineData("1/2/3", null)]
    [InlineData("x/2", null)]
    [InlineData("NaN", null)]
    [InlineData("1,000", null)]
    public void Cells_are_numbers_or_fractions(string text, double? value) => Assert.Equal(value, Comparison.Parse(text));

    [Theory]
    [InlineData(3, 0.33, true)]
    [InlineData(0.13, 8, true)]
    [InlineData(8, 0.12, true)]
    [InlineData(9, 0.125, false)]
    [InlineData(3, 0.3, false)]
    [InlineData(3, 3, false)]
    public void Reciprocals_may_be_rounded_to_two_decimals(double a, double b, bool agree) =>
        Assert.Equal(agree, Comparison.AreReciprocal(a, b));
}
