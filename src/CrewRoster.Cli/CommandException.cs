namespace CrewRoster.Cli;

/// <summary>Ends a command with an exit code, and a line on stderr for each fault.</summary>
internal sealed class CommandException(ExitCode code, params IReadOnlyList<string> faults) : Exception(string.Join('\n', faults))
{
    public ExitCode Code => code;

    public IReadOnlyList<string> Faults => faults;
}
