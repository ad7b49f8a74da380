using System.CommandLine;
using CrewRoster.Cli.Client;
using CrewRoster.Cli.Display;
using CrewRoster.Cli.Flags;
using CrewRoster.V1;

namespace CrewRoster.Cli.Commands.Jobs;

internal sealed class ListJobsCommand : CliCommand
{
    private const int LargestPage = 500;

    private readonly JsonFlag _output = new();
    private readonly ServerFlags _server = new(required: true);
    private readonly Option<string> _limit;

    public ListJobsCommand()
        : base("list", "List your jobs, newest first.")
    {
        _limit = _output.Once("--limit", "N", "List only the newest N. Default: all.");
        Declare(null, _output, _server);
    }

    public override IEnumerable<string> Examples => ["--limit 10"];

    public override async Task<ExitCode> RunAsync(Invocation run)
    {
        var limit = int.MaxValue;
        run.IfNumber<int>(_limit, number => limit = number);
        if (limit < 1)
        {
            run.Refuse(_limit, $"{limit}", "Give 1 or more.");
        }

        await using var connection = _server.Connect(run);
        var all = new ListJobsResponse();
        do
        {
            var size = Math.Min(limit - all.Jobs.Count, LargestPage);
            var request = new ListJobsRequest { PageSize = size, PageToken = all.NextPageToken };
            var page = await connection.CallAsync(server => server.Jobs.ListJobsAsync(request, server.Brief).ResponseAsync);
            all.Jobs.Add(page.Jobs);
            all.NextPageToken = page.NextPageToken;
        }
        while (all.NextPageToken.Length > 0 && all.Jobs.Count < limit);

        _output.Print(run, all, () => run.Out.Table(JobView.List(all.Jobs, run.Language)));
        return ExitCode.Done;
    }
}
