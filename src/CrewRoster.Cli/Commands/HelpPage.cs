using System.CommandLine;
using CrewRoster.Cli.Display;
using CrewRoster.Reports.Tables;

namespace CrewRoster.Cli.Commands;

/// <summary>The help, with flags under headings and with examples, which System.CommandLine's own page cannot show.</summary>
internal static class HelpPage
{
    public static string PathOf(Command command) =>
        command.Parents.FirstOrDefault() is Command parent ? $"{PathOf(parent)} {command.Name}" : command.Name;

    public static void Write(Command command, Screen screen)
    {
        var path = PathOf(command);
        screen.Line(command.Description!);
        screen.Line();
        screen.Line(new Phrase("Usage: ", Tone.Strong), $"{path} {Operands(command)}[options]");

        var sections = new List<(string Title, IEnumerable<(string Name, string? Text)> Rows)>
        {
            ("Commands", command.Subcommands.Select(child => ($"{child.Name} {Operands(child)}".TrimEnd(), child.Description))),
            ("Arguments", command.Arguments.Select(argument => (argument.Name, argument.Description))),
        };
        sections.AddRange((command as CliCommand)?.Groups.Select(group =>
            (group.Title, group.Options.Select(option => ($"{option.Name} {option.HelpName}".TrimEnd(), option.Description)))) ?? []);
        var width = sections.SelectMany(section => section.Rows).Max(row => row.Name.Length);
        foreach (var (title, rows) in sections.Where(section => section.Rows.Any()))
        {
            Heading(screen, title);
            screen.Table(Table.Bare(rows.Select(row => new Row(["  " + row.Name.PadRight(width), Cell.Prose(row.Text!)]))));
        }

        Heading(screen, "Examples");
        var examples = command is CliCommand own
            ? own.Examples.Select(example => $"{path} {example}")
            : command.Subcommands.OfType<CliCommand>().Select(child => $"{PathOf(child)} {child.Examples.First()}");
        examples.ToList().ForEach(example => screen.Line("  " + example.TrimEnd()));

        Heading(screen, "Exit codes");
        screen.Line("  0 done and legal            2 bad input");
        screen.Line("  1 not legal, or no roster   3 server busy or unreachable");
        if (command is not CliCommand)
        {
            screen.Line();
            screen.Prose($"'{path} COMMAND --help' lists a command's options. 'crewroster --version' gives the version.");
        }
    }

    private static string Operands(Command command) =>
        command.Subcommands.Count > 0 ? "COMMAND " : string.Concat(command.Arguments.Select(argument => argument.Arity switch
        {
            { MinimumNumberOfValues: 0 } => $"[{argument.Name}] ",
            { MaximumNumberOfValues: > 1 } => $"{argument.Name}... ",
            _ => argument.Name + " ",
        }));

    private static void Heading(Screen screen, string title)
    {
        screen.Line();
        screen.Line(new Phrase(title + ":", Tone.Strong));
    }
}
