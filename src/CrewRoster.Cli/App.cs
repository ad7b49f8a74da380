using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;
using CrewRoster.Cli.Commands;
using CrewRoster.Cli.Commands.Jobs;

namespace CrewRoster.Cli;

/// <summary>Parses a command line, runs its command, and turns every failure into a message and an exit code.</summary>
internal static class App
{
    private const string Version = "--version";

    // An argument that starts with @ is a file name or an id like any other.
    private static readonly ParserConfiguration NoResponseFiles = new() { ResponseFileTokenReplacer = null };

    public static async Task<ExitCode> RunAsync(string[] args, Shell shell, CancellationToken interrupt)
    {
        try
        {
            string[] words = args is ["help", .. var topic] ? [.. topic, "--help"] : args;
            return await DispatchAsync(Root().Parse(words, NoResponseFiles), shell, interrupt);
        }
        catch (CommandException e)
        {
            shell.Error.Errors(e.Faults);
            return e.Code;
        }
        catch (OperationCanceledException) when (interrupt.IsCancellationRequested)
        {
            shell.Error.Errors(["Interrupted before there was a result."]);
            return ExitCode.NotLegal;
        }
        catch (Exception e)
        {
            shell.Error.Errors([$"Unexpected failure ({e.GetType().Name}): {e.Message}"]);
            return ExitCode.Unavailable;
        }
    }

    public static Command Root() => new("crewroster", "Orders a railway depot's duties into a cyclic crew roster.")
    {
        new SolveCommand(improve: false),
        new EvaluateCommand(),
        new SolveCommand(improve: true),
        new CurveCommand(),
        new OpenCommand(),
        new WeightsCommand(),
        new ProfileCommand(),
        new Command("jobs", "Run solves on a server as jobs, which outlive the connection.")
        {
            new SubmitJobCommand(),
            new GetJobCommand(),
            new WatchJobCommand(),
            new CancelJobCommand(),
            new ListJobsCommand(),
            new DeleteJobCommand(),
        },

        // The library's own two would load their descriptions, which take long and are never shown.
        new Option<bool>("--help", "-h") { Arity = ArgumentArity.Zero, Recursive = true, Action = new HelpAction() },
        new Option<bool>(Version) { Arity = ArgumentArity.Zero, Action = new VersionAction() },
    };

    private static async Task<ExitCode> DispatchAsync(ParseResult parsed, Shell shell, CancellationToken interrupt)
    {
        var command = parsed.CommandResult.Command;
        if (parsed.Action is HelpAction)
        {
            HelpPage.Write(command, shell.Out);
            return ExitCode.Done;
        }

        if (parsed.RootCommandResult.Children.Any(child => child is OptionResult { Option.Name: Version, Implicit: false }))
        {
            shell.Out.Line(typeof(App).Assembly.GetName().Version!.ToString(3));
            return ExitCode.Done;
        }

        if (command is not CliCommand && parsed.UnmatchedTokens.Count == 0)
        {
            HelpPage.Write(command, shell.Error);
            return ExitCode.BadInput;
        }

        if (UsageFaults.Of(parsed) is [_, ..] faults)
        {
            shell.Error.Errors(faults);
            shell.Error.Line($"See '{HelpPage.PathOf(command)} --help'.");
            return ExitCode.BadInput;
        }

        return await ((CliCommand)command).RunAsync(new Invocation(parsed, shell, interrupt));
    }

    /// <summary>Only takes the place of an earlier --help, since no action is invoked.</summary>
    private sealed class VersionAction : SynchronousCommandLineAction
    {
        public override int Invoke(ParseResult parseResult) => throw new NotSupportedException();
    }
}
