using CrewRoster.Core.Model;
using CrewRoster.Core.Scoring;
using static CrewRoster.Core.Tests.Support.MadeUp;

namespace CrewRoster.Core.Tests.Model;

public class DutyClassTests
{
    [Theory]
    [InlineData("대3 대기1 지대2 대04 予備 予備2 SPARE spare-1 SP2 Standby", true)]
    [InlineData("\u1103\u116201 \u110B\u1168\u1107\u1175 ＳＰ２ ｓｐａｒｅ", true)]
    [InlineData("3 지1 대구1 교대2 홍대 18d SPX 0412", false)]
    public void Ids_mark_standbys_and_names_of_places_do_not(string ids, bool standby) =>
        Assert.All(ids.Split(' '), id => Assert.Equal(standby, DutyClass.Inferred(id, 1).IsStandby));

    [Fact]
    public void The_pattern_has_a_letter_for_each_cell_and_standbys_are_noted()
    {
        var evaluation = Evaluator.Evaluate([Duty("1"), Duty("대2"), Duty("대3", "22:00", "6:00"), Duty("4", "22:00", "6:00", rest: 2)], []);

        Assert.Equal("Ddn~N~SS", evaluation.Cycle.Pattern());
        Assert.StartsWith("Taken as standby, from their ids: 대2, 대3.", Assert.Single(evaluation.Warnings).ToString());
    }

    [Fact]
    public void Each_given_class_has_a_letter_of_its_own_whatever_their_order()
    {
        string[] names = ["early", "E", "Split", "day", "Dawn", "야간", "대기", "~"];
        static string Letters(IEnumerable<string> names) => string.Concat(DutyClass.Named(names, []).OrderBy(each => each.Key, StringComparer.Ordinal).Select(each => each.Value.Letter));

        Assert.Equal("WEPDRA대야", Letters(names));
        Assert.Equal(Letters(names), Letters(names.Reverse()));
        Assert.Equal("대기", DutyClass.Named(names, []).Values.Single(each => each.IsStandby).Name);
    }
}
