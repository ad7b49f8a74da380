namespace CrewRoster.Cli.Tests;

/// <summary>A command ignores a failed rehearsal, so only a test would notice one.</summary>
public sealed class RehearsalTests
{
    [Theory]
    [InlineData("evaluate roster.csv", true, 2)]
    [InlineData("evaluate roster.csv --json", false, 2)]
    [InlineData("solve depot.csv", false, 3)]
    [InlineData("solve depot.csv --server example.org", false, 2)]
    [InlineData("--help", true, 0)]
    public void A_command_rehearses_only_its_own_steps_and_none_fails(string line, bool onTerminal, int count)
    {
        var steps = Rehearsal.StepsFor(line.Split(' '), onTerminal, _ => null);

        Assert.Equal(count, steps.Length);
        Assert.All(steps, step => step());
    }

    [Fact]
    public void No_made_up_solve_runs_where_its_spans_would_be_exported() => Assert.Equal(
        2, Rehearsal.StepsFor(["solve", "depot.csv"], false, name => name == "OTEL_TRACES_EXPORTER" ? "otlp" : null).Length);
}
