using CrewRoster.Cli.Display;

namespace CrewRoster.Cli;

/// <summary>What surrounds the command: stdout for the result, stderr for all else, and environment variables.</summary>
internal sealed record Shell(Screen Out, Screen Error, Func<string, string?> Variable);
