using CrewRoster.Core.Model;
using static CrewRoster.Server.Tests.Mapping.Requests;

namespace CrewRoster.Server.Tests.Mapping;

public class RestDayTests
{
    private const string Movable = "'restDays':{'movable':true}";
    private const string Start = "'start':{'entries':[{'dutyId':'d','restDays':4},{'dutyId':'c'},{'dutyId':'b'},{'dutyId':'a'}]}";
    private const string PinA = "'pins':{'restDays':[{'dutyId':'a','restDays':2}]}";

    [Theory]
    [InlineData("", "a0 b1 c0 d1", null)]
    [InlineData(PinA, "a2 b1 c0 d1", null)]
    [InlineData(Movable, "a0 b1 c0 d1", "0-2 0-2 0-2 0-2")]
    [InlineData($"{Movable},{PinA}", "a2 b0 c0 d0", null)]
    [InlineData("'restDays':{'crews':4}", "a0 b0 c0 d0", null)]
    [InlineData("'restDays':{'crews':9}", "a1 b1 c1 d2", "0-3 0-3 0-3 0-3")]
    [InlineData($"'restDays':{{'crews':7}},{PinA}", "a2 b1 c0 d0", "2-2 0-1 0-1 0-1")]
    [InlineData($"'restDays':{{'crews':9}},{Start}", "a1 b1 c1 d2", "0-3 0-3 0-3 0-4")]
    [InlineData($"'improve':true,{Start}", "d4 c0 b1 a0", "0-4 0-4 0-4 0-4")]
    [InlineData($"'improve':true,{Start},{PinA}", "d2 c0 b1 a2", "0-3 0-3 0-3 2-2")]
    public void The_policy_and_the_pins_decide_the_rest_days(string fields, string duties, string? ranges)
    {
        var problem = Checked(fields).Only();

        Assert.Equal(duties, Shown(problem.Links));
        Assert.Equal(ranges?.Split(' '), problem.RestRanges?.Select(range => $"{range.Min}-{range.Max}").ToArray());
    }

    [Theory]
    [InlineData(9, "d4 c0 b1 a0")]
    [InlineData(10, "d4 c0 b1 a1")]
    [InlineData(8, "d3 c0 b1 a0")]
    public void A_start_keeps_its_order_when_the_crews_change(int crews, string start) =>
        Assert.Equal(start, Shown(Checked($"'restDays':{{'crews':{crews}}},{Start}").Only().Start!));

    [Theory]
    [InlineData("'restDays':{'crews':3}", "rest_days.crews", "the duties alone fill 4 days")]
    [InlineData("'restDays':{'crews':-2147483648}", "rest_days.crews", "too few")]
    [InlineData("'restDays':{'crews':2147483647}", "rest_days.crews", "fewer crews")]
    [InlineData("'restDays':{'crews':245}", "rest_days.crews", "room for only 240")]
    [InlineData("'restDays':{'crews':7},'improve':true", "rest_days.crews", "keeps the 6 crews")]
    [InlineData($"'restDays':{{'crews':5}},{PinA}", "pins.rest_days", "ask for 2 rest days and the cycle has 1")]
    [InlineData($"'improve':true,{PinA}", "pins.rest_days", "pin at most 1")]
    [InlineData("'pins':{'restDays':[{'dutyId':'a'},{'dutyId':'a','restDays':1}]}", "pins.rest_days[1]", "both 0 and 1")]
    [InlineData($"{Movable},'pins':{{'restDays':[{{'dutyId':'a'}},{{'dutyId':'b'}},{{'dutyId':'c'}},{{'dutyId':'d'}}]}}",
        "pins.rest_days", "room for only 0")]
    [InlineData(Start, "start.entries[0].rest_days", "let rest days move")]
    [InlineData($"{Movable},{Start}", "start", "ask for 9 crews")]
    public void Rest_days_that_cannot_add_up_are_refused(string fields, string field, string words) =>
        AssertRefused(field, words, () => Checked(fields));

    private static string Shown(IEnumerable<Link> roster) => string.Join(' ', roster.Select(duty => $"{duty.Id}{duty.RestDays}"));
}
