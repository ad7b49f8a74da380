using CrewRoster.Cli.Client;
using CrewRoster.Cli.Flags;

namespace CrewRoster.Cli.Commands.Jobs;

internal sealed class GetJobCommand : JobCommand
{
    private readonly OutputFlags _output = new();

    public GetJobCommand()
        : base("get", "Show a job as it stands, with its roster once it has ended.") => Declare(Id, _output, _output.Calendar, Server);

    public override IEnumerable<string> Examples => ["ID --out roster.xlsx"];

    protected override async Task<ExitCode> RunAsync(Invocation run, Connection server, string id)
    {
        var output = _output.Read(run);
        run.ThrowIfRefused();
        var (job, request) = await GetAsync(server, id);
        return Deliver(run, output, job, request);
    }
}
