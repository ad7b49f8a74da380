using CrewRoster.Core.Model;
using CrewRoster.Messages.Mapping;
using CrewRoster.Solvers;
using static CrewRoster.Server.Tests.Mapping.Requests;

namespace CrewRoster.Server.Tests.Mapping;

public class PinTests
{
    [Theory]
    [InlineData("a", "", "pins.sequences[0].duty_ids", "two duties or more")]
    [InlineData("az", "", "pins.sequences[0].duty_ids[1]", "\"z\"")]
    [InlineData("ab ac", "", "pins.sequences[1].duty_ids[1]", "Both \"b\" and \"c\" are pinned straight after \"a\"")]
    [InlineData("ac bc", "", "pins.sequences[1].duty_ids[1]", "Both \"a\" and \"b\" are pinned straight before \"c\"")]
    [InlineData("abc ca", "", "pins.sequences[1].duty_ids[1]", "only 3 of the 4 duties (\"a\", \"b\", \"c\")")]
    [InlineData("aa", "", "pins.sequences[0].duty_ids[1]", "only 1 of the 4")]
    [InlineData("ab", "ab", "pins.forbidden[0]", "\"a\" then \"b\" is both pinned and forbidden")]
    [InlineData("", "ab ac ad", "pins.forbidden", "no duty that may follow \"a\"")]
    [InlineData("ab", "ca da", "pins.forbidden", "no duty that may come before \"a\"")]
    public void Contradictory_pins_are_refused_by_name(string sequences, string forbidden, string field, string words) =>
        AssertRefused(field, words, () => Pinned(sequences, forbidden));

    [Theory]
    [InlineData("ac", "", "acbd", true)]
    [InlineData("ac", "", "cbda", true)]
    [InlineData("ac", "", "cabd", false)]
    [InlineData("abc bcd da", "", "abcd", true)]
    [InlineData("abcda", "ac", "abdc", false)]
    [InlineData("", "da da", "abcd", false)]
    [InlineData("", "da", "adcb", true)]
    public void Pins_become_limits(string sequences, string forbidden, string order, bool kept)
    {
        var problem = Pinned(sequences, forbidden);

        Assert.Equal(kept, problem.Excess([.. order.Select(id => problem.Links[id - 'a'])]) == 0);
    }

    private static Problem Pinned(string sequences, string forbidden)
    {
        static string[] Words(string text) => text.Split(' ', StringSplitOptions.RemoveEmptyEntries);

        var request = Request();
        request.Pins = new()
        {
            Sequences = { Words(sequences).Select(ids => new V1.PinnedSequence { DutyIds = { ids.Select(id => $"{id}") } }) },
            Forbidden = { Words(forbidden).Select(ids => new V1.ForbiddenSuccession { FromId = ids[..1], ToId = ids[1..] }) },
        };
        return RequestMapper.ToSolve(request, Solver.Refusal).Only();
    }
}
