namespace CrewRoster.Cli.Tests;

/// <summary>A command ignores a failed rehearsal, so only a test would notice one.</summary>
public sealed class RehearsalTests
{
    [Theory]
    [InlineData("evaluate roster.csv", true, "ReadHeader")]
    [InlineData("evaluate roster.csv --json", false, "ReadHeader")]
    [InlineData("solve depot.csv", false, "Solve")]
    [InlineData("solve depot.csv --server example.org", false, "ReadHeader")]
    [InlineData("--help", true)]
    public void A_command_rehearses_only_its_own_steps_and_none_fails(string line, bool onTerminal, params string[] names)
    {
        var steps = Rehearsal.StepsFor(line.Split(' '), onTerminal, _ => null);

        Assert.Equal(names, Named(steps));
        Assert.All(steps, step => step());
    }

    [Fact]
    public void No_made_up_solve_runs_where_its_spans_would_be_exported() => Assert.Equal(
        ["ReadHeader"], Named(Rehearsal.StepsFor(["solve", "depot.csv"], false, name => name == "OTEL_TRACES_EXPORTER" ? "otlp" : null)));

    // The last step prints.
    private static IEnumerable<string> Named(Action[] steps) => steps.SkipLast(1).Select(step => step.Method.Name);
}
