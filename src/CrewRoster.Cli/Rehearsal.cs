using System.Collections.Concurrent;
using CrewRoster.Cli.Display;
using CrewRoster.Cli.Flags;
using CrewRoster.Messages.Mapping;
using CrewRoster.Reports;
using CrewRoster.Server.Solving;
using CrewRoster.Sheets.Reading.Files;
using CrewRoster.Sheets.Reading.Layout;
using CrewRoster.V1;

namespace CrewRoster.Cli;

/// <summary>
/// Most of a small command's time goes to loading code as it is first reached. So spare cores take a made-up depot through
/// the steps that the command has yet to reach. Nothing waits for them, and their results are thrown away.
/// </summary>
internal static class Rehearsal
{
    public static void Start(string[] args)
    {
        var steps = new ConcurrentQueue<Action>(StepsFor(args, !Console.IsOutputRedirected, Environment.GetEnvironmentVariable));
        for (var spare = Math.Min(steps.Count, Environment.ProcessorCount - 1); spare > 0; spare--)
        {
            // As a task, so that a failure here cannot end the command.
            Task.Factory.StartNew(
                () =>
                {
                    while (steps.TryDequeue(out var step))
                    {
                        step();
                    }
                },
                TaskCreationOptions.LongRunning);
        }
    }

    /// <summary>The arguments are only glanced at, since a wrong guess costs nothing but some time.</summary>
    public static Action[] StepsFor(string[] args, bool onTerminal, Func<string, string?> variable)
    {
        Action print = Array.IndexOf(args, "--json") >= 0 ? PrintJson : () => PrintTables(onTerminal);
        return args switch
        {
            ["solve" or "improve" or "curve", ..] when ServerFlags.WorksAlone(args, variable) => [Solve, print],
            ["solve" or "improve" or "curve" or "evaluate", ..] => [ReadHeader, print],
            _ => [],
        };
    }

    private static void ReadHeader()
    {
        DelimitedFile.Read("id,sign_on\n1,06:00\n", new("made-up.csv"));
        Heading.Parse("sign_on");
    }

    private static void Solve() => WarmUp.SolveHere();

    private static void PrintJson() => Screen.JsonText(Scored().Result);

    private static void PrintTables(bool onTerminal) => ResultView.Write(
        onTerminal ? TerminalScreen.On(TextWriter.Null) : new Screen(TextWriter.Null), RosterReport.Read(Scored(), new()));

    private static ExportRosterRequest Scored()
    {
        var duties = WarmUp.Depot(9).Duties;
        var scored = EvaluationMapper.Evaluate(new() { Duties = { duties } });
        return new() { Duties = { duties }, Result = new() { Roster = scored.Roster, Evaluation = scored.Evaluation } };
    }
}
