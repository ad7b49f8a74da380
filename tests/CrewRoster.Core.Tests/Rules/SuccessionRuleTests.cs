using CrewRoster.Core.Planning;
using CrewRoster.Core.Rules;
using CrewRoster.Core.Rules.Kinds;
using static CrewRoster.Core.Tests.Support.MadeUp;

namespace CrewRoster.Core.Tests.Rules;

public class SuccessionRuleTests
{
    [Theory]
    [InlineData("abc", 30)]
    [InlineData("bca", 30)]
    [InlineData("acb", 10)]
    [InlineData("ac", 0)]
    public void A_listed_pair_costs_weight_by_times_in_its_direction(string order, int points)
    {
        var rule = new SuccessionRule([new("a", "b", 3), new("c", "b")]) { Id = "r", Weight = 10_00 };

        Assert.Equal(points * 100, rule.Violations([.. order.Select(id => Duty($"{id}"))]).Sum(violation => violation.Penalty));
    }

    [Theory]
    [InlineData("cdab", 0)]
    [InlineData("abdc", 3)]
    [InlineData("dcba", 4)]
    [InlineData("abxcd", 2)]
    public void Each_succession_not_in_use_is_a_change(string order, int count)
    {
        var rule = new ChangedSuccessionRule(["a", "b", "c", "d"]) { Id = "r" };

        Assert.Equal(count, rule.Count([.. order.Select(id => Duty($"{id}"))]));
    }

    [Theory]
    [InlineData("abc", true)]
    [InlineData("bca", true)]
    [InlineData("acb", false)]
    public void A_pin_holds_across_the_wrap(string order, bool kept)
    {
        var rule = new PinnedSuccessionRule(new Dictionary<string, string> { ["a"] = "b" }) { Id = "r" };

        Assert.Equal(kept, rule.Count([.. order.Select(id => Duty($"{id}"))]) == 0);
    }
}
