using CrewRoster.Cli.Client;
using CrewRoster.Cli.Display;
using CrewRoster.Cli.Flags;
using CrewRoster.V1;

namespace CrewRoster.Cli.Commands.Jobs;

internal sealed class WatchJobCommand : JobCommand
{
    private readonly OutputFlags _output = new();

    public WatchJobCommand()
        : base("watch", "Follow a job to its end, reconnecting as needed, and show it.") =>
        Declare(Id, _output, _output.Calendar, Server);

    public override IEnumerable<string> Examples => ["ID"];

    protected override async Task<ExitCode> RunAsync(Invocation run, Connection server, string id)
    {
        var output = _output.Read(run);
        run.ThrowIfRefused();
        var (job, request) = await GetAsync(server, id);
        run.SettleLanguage(request.Language);

        var view = new ProgressView(request, run.Language, "progress.stop-watching");
        var watcher = new JobWatcher(job, Show, () => view.Wait(new("progress.reconnecting")));
        Show(job);
        job = await run.Error.WhileShowingAsync(view.Lines, () => watcher.RunAsync(server, run.Interrupt));
        var code = Deliver(run, output, job, request);

        // A script must not take an interrupted watch for a legal roster.
        return job.Result is null ? throw new CommandException(ExitCode.NotLegal, run.Language.Say("job.stopped-watching")) : code;

        void Show(Job change)
        {
            if (change is { State: JobState.Running, Progress: { } progress })
            {
                view.Add(progress);
            }
            else
            {
                view.Wait(new("progress.job-state", ("state", JobView.State(change, run.Language).Text)));
            }
        }
    }
}
