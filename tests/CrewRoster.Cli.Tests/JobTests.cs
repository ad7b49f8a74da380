using CrewRoster.V1;

namespace CrewRoster.Cli.Tests;

public sealed class JobTests : CommandTests
{
    private string _address = "http://127.0.0.1:0";

    [Fact]
    public async Task A_job_is_submitted_once_watched_written_listed_and_deleted()
    {
        await using var server = await StartAsync();
        string[] submit = ["submit", Depot, "--improve", "--request-id", "spring", "--method", "genetic", "--generations", "3"];
        var id = (await JobsAsync(submit)).Expect(0).Out.Trim();

        Assert.Equal(id, (await JobsAsync([.. submit, "--json"])).Json<Job>().Id);
        (await JobsAsync([.. submit, "--seed", "2"])).ExpectRefusal("spring");
        Assert.Matches(@"State +succeeded(.|\n)*2796\.27 for the roster in use", (await JobsAsync("watch", id)).Expect(0).Out);

        var job = (await JobsAsync("get", id, "--json", "--out", PathOf("a.csv"))).Expect(0).Json<Job>();
        Assert.Equal(job.Result.Roster, (await RunAsync("evaluate", PathOf("a.csv"), "--json")).Json<EvaluateResponse>().Roster);
        var korean = (await JobsAsync("get", id, "--json", "--language", "ko")).Json<Job>().Result.Evaluation;
        Assert.All(korean.Violations, violation => Assert.Contains("규칙", violation.Message));
        Assert.Matches($"{id} +succeeded .* spring", (await JobsAsync("list")).Expect(0).Out);

        (await JobsAsync("delete", id)).Expect(0);
        (await JobsAsync("get", id)).ExpectRefusal(id);
    }

    [Fact]
    public async Task Stopping_a_watch_leaves_the_job_and_cancelling_keeps_its_best()
    {
        await using var server = await StartAsync();
        var id = await SubmitEndlessAsync();
        var queued = await SubmitEndlessAsync();
        using var watch = new CommandRun(["jobs", "watch", id, "--server", _address]);
        await watch.UntilShownAsync("generation");

        Assert.Contains("The job goes on", (await watch.InterruptAsync()).Expect(1).Error);
        Assert.Matches("State +running", (await JobsAsync("get", id)).Expect(0).Out);
        Assert.Contains("No roster to write yet", (await JobsAsync("get", queued, "--out", PathOf("a.csv"))).Expect(1).Error);
        Assert.Equal(queued, (await JobsAsync("list", "--limit", "1", "--json")).Json<ListJobsResponse>().Jobs.Single().Id);

        (await JobsAsync("cancel", queued)).Expect(0);
        Assert.Matches(@"State +cancelled(.|\n)*Best +\d+\.\d\d", (await JobsAsync("cancel", id)).Expect(0).Out);
        Assert.Contains("cancelled before it had one", (await JobsAsync("watch", queued)).Expect(1).Error);
        Assert.Equal(18, (await JobsAsync("watch", id, "--json")).Expect(0).Json<Job>().Result.Roster.Entries.Count);
    }

    [Fact]
    public async Task A_watch_outlives_a_restart_of_the_server()
    {
        var first = await StartAsync();
        var id = await SubmitEndlessAsync();
        using var watch = new CommandRun(["jobs", "watch", id, "--json", "--server", _address]);
        await using (first)
        {
            await watch.UntilShownAsync("generation");
        }

        await watch.UntilShownAsync("Reconnecting");
        await using var second = await StartAsync();
        await watch.UntilShownAsync("generation");
        (await JobsAsync("cancel", id)).Expect(0);

        Assert.Equal(JobState.Cancelled, (await watch.FinishAsync()).Expect(0).Json<Job>().State);
    }

    private async Task<TestServer> StartAsync()
    {
        var server = await TestServer.StartAsync(
            $"--urls={_address}", "--Jobs:Enabled=true", $"--Jobs:Database={PathOf("jobs.db")}", "--Pool:Threads=1");
        _address = server.Address.GetLeftPart(UriPartial.Authority);
        return server;
    }

    private async Task<string> SubmitEndlessAsync() => (await JobsAsync(["submit", Depot, .. Endlessly])).Expect(0).Out.Trim();

    private Task<Finished> JobsAsync(params string[] args) => RunAsync(["jobs", .. args, "--server", _address]);
}
