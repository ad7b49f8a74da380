using CrewRoster.Cli.Display;
using CrewRoster.Reports;
using CrewRoster.Reports.Tables;
using CrewRoster.V1;
using Google.Protobuf;

namespace CrewRoster.Cli.Files;

/// <summary>Hands a result to the user: on stdout, in files, and as an exit code.</summary>
internal sealed class RosterOutput(Invocation run, bool json, IReadOnlyList<OutputFile> files)
{
    public bool Json => json;

    public bool HasFiles => files.Count > 0;

    public bool HasCalendar => files.Any(file => file.Format == ExportFormat.Ics);

    /// <summary>The one calendar flag that is worth checking between reading the duties and solving.</summary>
    public void CheckCycleDay(int cycleDays)
    {
        if (HasFiles && files.Max(file => file.Calendar?.CycleDay) is { } day && day > cycleDays)
        {
            throw new CommandException(ExitCode.BadInput, $"--cycle-day {day} is not a day of the cycle. Give 1 to {cycleDays}.");
        }
    }

    /// <summary>Prints before it writes, so that a failed write loses nothing.</summary>
    /// <param name="message">What --json prints.</param>
    /// <param name="ownOrder">The score of the file's own order, to show beside the result's.</param>
    public ExitCode Deliver(IMessage message, SolveRequest request, SolveResult result, Evaluation? ownOrder = null)
    {
        var export = new ExportRosterRequest
        {
            Duties = { request.Duties },
            Depot = request.Depot,
            Profile = request.Profile,
            Result = result,
            Language = run.Language.Code,
        };
        if (json)
        {
            run.Out.Json(message);
        }
        else if (result.Evaluation is null)
        {
            run.Out.Table(Fact.AsLines(SearchFacts.Of(result, run.Language)));
        }
        else
        {
            ResultView.Write(run.Out, RosterReport.Read(export, new()) with { OwnOrder = ownOrder });
        }

        if (result.Evaluation is null)
        {
            var verdict = result.Outcome == Outcome.ProvenImpossible ? "cli.proven-impossible" : "cli.none-found";
            run.Error.Errors([run.Language.Say(verdict, ("reason", Summary.Reason(result, run.Language)))]);
            return ExitCode.NotLegal;
        }

        var warnings = new List<Warning>();
        var failures = files.Count(file => !file.TryWrite(run, export, warnings));
        run.Warn(warnings.Distinct());
        return failures > 0 ? ExitCode.BadInput : result.Evaluation.Legal && !result.Evaluation.Spreads.Any(spread => spread.Exceeded) ? ExitCode.Done : ExitCode.NotLegal;
    }
}
