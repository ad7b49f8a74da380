using CrewRoster.Cli.Display;
using CrewRoster.Reports;
using CrewRoster.V1;
using Google.Protobuf;

namespace CrewRoster.Cli.Files;

/// <summary>Hands a result to the user: on stdout, in the --out files, and as an exit code.</summary>
internal sealed class RosterOutput(
    Invocation run, bool json, IReadOnlyList<(string Path, ExportFormat Format)> files, CalendarOptions? calendar)
{
    public bool Json => json;

    public bool HasFiles => files.Count > 0;

    public bool HasCalendar => calendar is not null;

    /// <summary>The one calendar flag that can be checked only when the length of the cycle is known.</summary>
    public void CheckCycleDay(int cycleDays)
    {
        if (calendar?.CycleDay > cycleDays)
        {
            throw new CommandException(
                ExitCode.BadInput, $"--cycle-day {calendar.CycleDay} is not a day of the cycle. Give 1 to {cycleDays}.");
        }
    }

    /// <summary>Prints before it writes, so that a failed write loses nothing.</summary>
    /// <param name="message">What --json prints.</param>
    /// <param name="ownOrder">The score of the file's own order, to show beside the result's.</param>
    public ExitCode Deliver(IMessage message, SolveRequest request, SolveResult result, Evaluation? ownOrder = null)
    {
        if (json)
        {
            run.Out.Json(message);
        }
        else
        {
            ResultView.Write(run.Out, request, result, ownOrder);
        }

        if (result.Roster is null)
        {
            var verdict = result.Outcome == Outcome.ProvenImpossible ? "Proven impossible" : "None found";
            run.Error.Errors([$"No roster. {verdict}: {result.OutcomeReason}"]);
            return ExitCode.NotLegal;
        }

        var failures = files.Count(file =>
            !OutputPath.TryWrite(run, file.Path, () => Export(request, result, file.Format)));
        return failures > 0 ? ExitCode.BadInput : result.Evaluation.Legal ? ExitCode.Done : ExitCode.NotLegal;
    }

    private byte[] Export(SolveRequest request, SolveResult result, ExportFormat format) => RosterWriter.Write(new()
    {
        Duties = { request.Duties },
        Result = result,
        Format = format,
        Language = run.Language.Code,
        Calendar = format == ExportFormat.Ics ? calendar : null,
    }).Content.ToByteArray();
}
