using CrewRoster.Server.Tests.Support;
using CrewRoster.V1;

namespace CrewRoster.Server.Tests.Services;

public sealed class IgnoredOptionTests
{
    [Fact]
    public async Task The_integer_programme_warns_that_it_has_no_generations()
    {
        await using var server = await TestServer.StartAsync();
        (SolveOptions Options, bool Warns)[] cases =
        [
            (new() { Method = Method.PaperIp, MaxGenerations = 1 }, true),
            (new() { Method = Method.PaperIp, StallGenerations = 1 }, true),
            (new() { Method = Method.PaperIp }, false),
            (new() { Method = Method.Genetic, MaxGenerations = 1 }, false),
        ];

        foreach (var (options, warns) in cases)
        {
            var result = await server.Rosters.SolveToEndAsync(new() { Duties = { Requests.Duties(6) }, Options = options });
            Assert.Equal(warns, result.Evaluation.Warnings.Any(warning => warning.Code == "GENERATIONS_IGNORED"));
        }
    }
}
