using System.CommandLine;
using CrewRoster.Cli.Flags;

namespace CrewRoster.Cli.Commands;

/// <summary>A command that does work, as opposed to one that only holds others.</summary>
internal abstract class CliCommand(string name, string description) : Command(name, description)
{
    public List<FlagGroup> Groups { get; } = [];

    /// <summary>Command lines for the help, each without the command's own name.</summary>
    public abstract IEnumerable<string> Examples { get; }

    public abstract Task<ExitCode> RunAsync(Invocation run);

    protected void Declare(Argument? argument, params IEnumerable<FlagGroup> groups)
    {
        if (argument is not null)
        {
            Add(argument);
        }

        Groups.AddRange(groups);
        foreach (var option in groups.SelectMany(group => group.Options))
        {
            Add(option);
        }
    }
}
