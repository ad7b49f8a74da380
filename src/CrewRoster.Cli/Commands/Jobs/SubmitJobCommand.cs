using System.CommandLine;
using CrewRoster.Cli.Client;
using CrewRoster.Cli.Display;
using CrewRoster.Cli.Flags;
using CrewRoster.V1;

namespace CrewRoster.Cli.Commands.Jobs;

internal sealed class SubmitJobCommand : CliCommand
{
    private readonly RequestFlags _request = new(improve: false, mayImprove: true);
    private readonly JsonFlag _output = new();
    private readonly ServerFlags _server = new(required: true);
    private readonly Option<bool> _improve;
    private readonly Option<string> _requestId;

    public SubmitJobCommand()
        : base("submit", "Store a solve on the server, and print the job's id.")
    {
        var job = new FlagGroup("Job");
        _improve = job.Switch("--improve", "Better the roster in FILE, as 'improve' does.");
        _requestId = job.Once("--request-id", "TEXT", "Makes a retry safe: the same id gives the same job.");
        Declare(_request.File, [job, .. _request.Groups, _output, _server]);
    }

    public override IEnumerable<string> Examples =>
        ["depot.csv --time 10m --server http://127.0.0.1:5080", "roster.xlsx --improve --request-id spring-2027"];

    public override async Task<ExitCode> RunAsync(Invocation run)
    {
        var submit = new SubmitJobRequest { Request = _request.Read(run), RequestId = run.Value(_requestId) ?? "" };
        submit.Request.Improve |= run.Value(_improve);
        await using var connection = _server.Connect(run);

        var job = await connection.CallAsync(server => server.Jobs.SubmitJobAsync(submit, server.Brief).ResponseAsync, submit.Request);
        _output.Print(run, job, () =>
        {
            run.Out.Line(job.Id);
            run.Error.Line(run.Language.Say("job.submitted", ("state", JobView.State(job, run.Language).Text), ("id", job.Id)));
        });
        return ExitCode.Done;
    }
}
