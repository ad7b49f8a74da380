using CrewRoster.Cli.Client;
using CrewRoster.Cli.Display;
using CrewRoster.Cli.Flags;
using CrewRoster.V1;

namespace CrewRoster.Cli.Commands.Jobs;

internal sealed class CancelJobCommand : JobCommand
{
    private readonly JsonFlag _output = new();

    public CancelJobCommand()
        : base("cancel", "Stop a job. It keeps its best roster so far.") => Declare(Id, _output, Server);

    public override IEnumerable<string> Examples => ["ID"];

    protected override async Task<ExitCode> RunAsync(Invocation run, Connection server, string id)
    {
        var job = await server.Jobs.CancelJobAsync(new CancelJobRequest { Id = id }, server.Brief);
        _output.Print(run, job, () => run.Out.Table(JobView.Details(job, run.Language)));
        return ExitCode.Done;
    }
}
