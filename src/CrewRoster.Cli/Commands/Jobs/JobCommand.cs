using System.CommandLine;
using CrewRoster.Cli.Client;
using CrewRoster.Cli.Display;
using CrewRoster.Cli.Files;
using CrewRoster.Cli.Flags;
using CrewRoster.Messages.Text;
using CrewRoster.V1;

namespace CrewRoster.Cli.Commands.Jobs;

/// <summary>A command that names one job.</summary>
internal abstract class JobCommand(string name, string description) : CliCommand(name, description)
{
    protected Argument<string> Id { get; } = new("ID") { Description = "The job's id, which 'jobs submit' prints." };

    protected ServerFlags Server { get; } = new(required: true);

    public override async Task<ExitCode> RunAsync(Invocation run)
    {
        await using var connection = Server.Connect(run);
        return await connection.CallAsync(server => RunAsync(run, server, run.Value(Id)));
    }

    protected abstract Task<ExitCode> RunAsync(Invocation run, Connection server, string id);

    /// <summary>Fetches a job apart from its request, which holds the duties' times.</summary>
    protected static async Task<(Job Job, SolveRequest Request)> GetAsync(Connection server, string id)
    {
        var job = await server.Jobs.GetJobAsync(new GetJobRequest { Id = id, IncludeRequest = true }, server.Brief);
        var request = job.Request;
        job.Request = null;
        return (job, request);
    }

    /// <summary>Shows a job, and its result as `solve` would.</summary>
    protected static ExitCode Deliver(Invocation run, RosterOutput output, Job job, SolveRequest request)
    {
        if (run.SettleLanguage(request.Language) != request.Language)
        {
            job.Result?.Restate(run.Language);
        }

        if (!output.Json)
        {
            run.Out.Table(JobView.Details(job, run.Language));
        }

        if (job.Result is { } result)
        {
            if (!output.Json)
            {
                run.Out.Line();
            }

            return output.Deliver(job, request, result);
        }

        if (output.Json)
        {
            run.Out.Json(job);
        }

        return job.State switch
        {
            JobState.Failed => throw new CommandException(ExitCode.NotLegal, run.Language.Say("job.no-roster-failed", ("error", job.Error))),
            JobState.Cancelled => throw new CommandException(ExitCode.NotLegal, run.Language.Say("job.no-roster-cancelled")),
            _ when output.HasFiles => throw new CommandException(ExitCode.NotLegal, run.Language.Say("job.no-roster-yet")),
            _ => ExitCode.Done,
        };
    }
}
