using CrewRoster.Cli.Client;
using CrewRoster.Cli.Flags;
using CrewRoster.V1;

namespace CrewRoster.Cli.Commands.Jobs;

internal sealed class DeleteJobCommand : JobCommand
{
    private readonly JsonFlag _output = new();

    public DeleteJobCommand()
        : base("delete", "Delete a job that has ended.") => Declare(Id, _output, Server);

    public override IEnumerable<string> Examples => ["ID"];

    protected override async Task<ExitCode> RunAsync(Invocation run, Connection server, string id)
    {
        var reply = await server.Jobs.DeleteJobAsync(new DeleteJobRequest { Id = id }, server.Brief);
        _output.Print(run, reply, () => run.Out.Line(run.Language.Say("job.deleted", ("id", id))));
        return ExitCode.Done;
    }
}
