using CrewRoster.Server.Tests.Support;

namespace CrewRoster.Server.Tests.Solving;

/// <summary>A server ignores a failed warm-up, so only a test would notice one.</summary>
public sealed class WarmUpTests
{
    [Fact]
    public async Task Every_call_is_answered_with_a_roster()
    {
        var results = await Server.Solving.WarmUp.RunAsync().InTime();

        Assert.Equal([9, 18, 9], results.Select(result => result.Roster.Entries.Count));
        Assert.NotNull(results[^1].Before);
    }
}
