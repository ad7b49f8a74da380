using CrewRoster.Cli.Client;
using CrewRoster.Cli.Files;
using CrewRoster.Cli.Flags;
using CrewRoster.Messages.Mapping.Groups;
using CrewRoster.V1;

namespace CrewRoster.Cli.Commands;

internal sealed class EvaluateCommand : CliCommand
{
    private readonly ProblemFlags _problem = new("The order to score, if not FILE's own");
    private readonly SheetFlags _sheet = new(hasColumns: true);
    private readonly OutputFlags _output = new();
    private readonly ServerFlags _server = new(required: false);

    public EvaluateCommand()
        : base("evaluate", "Score and explain the roster in FILE, in its own order.") =>
        Declare(_problem.File, _problem, _sheet, _output, _output.Calendar, _server);

    public override IEnumerable<string> Examples =>
    [
        "roster.xlsx --profile practical",
        "roster.csv --out crew.ics --from 2027-01-01 --to 2027-03-31 --cycle-day 5 --time-zone Asia/Seoul",
        "roster.csv --month 2027-02 --holidays KR --month-table february.xlsx --calendars crews --time-zone Asia/Seoul",
    ];

    public override async Task<ExitCode> RunAsync(Invocation run)
    {
        await using var connection = _server.Connect(run);
        var request = _problem.Read(run, new RequestFiles(_sheet.Read(run)));
        var output = _output.Read(run);
        run.ThrowIfRefused();

        var scored = await connection.CallAsync(server => server.EvaluateAsync(request, _problem.HasStart(run) ? request.Start : null), request);
        var result = new SolveResult { Roster = scored.Roster, Evaluation = scored.Evaluation, Groups = { scored.Groups } };
        output.CheckCycleDay(WholeRoster.Of(result)!.CycleDays);
        return output.Deliver(scored, request, result);
    }
}
