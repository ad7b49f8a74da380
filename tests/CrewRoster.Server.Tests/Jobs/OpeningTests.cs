using CrewRoster.Server.Jobs.Storage;
using CrewRoster.Server.Tests.Jobs.Support;
using CrewRoster.Server.Tests.Support;
using CrewRoster.V1;
using Grpc.Core;

namespace CrewRoster.Server.Tests.Jobs;

/// <summary>What a server makes of its Jobs settings.</summary>
public sealed class OpeningTests : IDisposable
{
    private readonly TestStore store = TestStore.Sqlite();

    private string Folder => Path.GetDirectoryName(store.Setting)!;

    [Fact]
    public async Task A_second_process_on_the_same_file_is_refused_even_through_a_link()
    {
        await using var first = await store.StartServerAsync();
        var link = File.CreateSymbolicLink(Path.Combine(Folder, "link.db"), store.Setting).FullName;

        await using var second = ServerProcess.Launch([$"--Jobs:Database={link}"]);

        Assert.Equal(2, await second.WaitForExitAsync());
        Assert.Contains($"Another process is using the SQLite file {link}", second.Output);
    }

    [SkippableFact]
    public async Task The_default_file_needs_no_set_up_and_a_second_server_solves_without_it()
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "Moves the user's data folder with XDG_DATA_HOME.");
        var home = new Dictionary<string, string> { ["XDG_DATA_HOME"] = Path.Combine(Folder, "not", "yet") };
        await using var first = await ServerProcess.StartAsync(["--Jobs:Enabled=true", "--Jobs:Database="], home);
        await using var second = await ServerProcess.StartAsync(["--Jobs:Enabled=true", "--Jobs:Database="], home);

        Assert.Equal(JobState.Queued, (await new JobClient(first.Channel).SubmitAsync(Requests.Solve())).State);
        Assert.True(File.Exists(Path.Combine(Folder, "not", "yet", "CrewRoster", "jobs.db")));
        await JobClient.RefusedAsync(StatusCode.Unavailable, "JOB_STORE_UNAVAILABLE", new JobClient(second.Channel).ListAsync());
        Assert.Contains("Another process is using", second.Output);
        using var solve = new RosterService.RosterServiceClient(second.Channel).Solve(Requests.Solve(), deadline: Patience.Deadline);
        Assert.NotNull((await solve.ResponseStream.ReadAllAsync().LastAsync()).Result);
    }

    [Fact]
    public async Task A_file_that_is_no_database_is_refused_and_left_as_it_is()
    {
        await File.WriteAllTextAsync(store.Setting, "id,sign_on,sign_off\n101,07:42,20:22\n");

        var refusal = await Assert.ThrowsAsync<JobDatabaseException>(() => store.StartServerAsync());

        Assert.Contains("not a database", refusal.Message);
        Assert.Equal("id,sign_on,sign_off\n101,07:42,20:22\n", await File.ReadAllTextAsync(store.Setting));
    }

    [Theory]
    [InlineData("--Jobs:MaxBacklog=0", "Jobs:MaxBacklog is \"0\"")]
    [InlineData("--Jobs:Retention=soon", "Jobs:Retention is \"soon\"")]
    [InlineData("--Jobs:Databse=jobs.db", "Jobs:Databse is not a setting")]
    [InlineData("--Jobs:Database=.", "which is a folder")]
    public async Task A_bad_setting_stops_the_start_by_name(string setting, string expected) =>
        Assert.Contains(expected, (await Assert.ThrowsAnyAsync<Exception>(() => store.StartServerAsync(setting))).Message);

    [Theory]
    [InlineData("Host=db;Port=5433;Database=crew;Username=me;Password=p@ss;SSL Mode=VerifyFull")]
    [InlineData("postgresql://me:p%40ss@db:5433/crew?sslmode=verify-full")]
    public void A_connection_string_is_read_in_either_form(string setting)
    {
        var read = PostgresSettings.Parse(setting);

        Assert.True(PostgresSettings.IsConnectionString(setting));
        Assert.Equal(
            ("db", 5433, "crew", "me", "p@ss", Npgsql.SslMode.VerifyFull),
            (read.Host, read.Port, read.Database, read.Username, read.Password, read.SslMode));
    }

    [Theory]
    [InlineData("host=db user=me password=hush")]
    [InlineData("Host=db;Database=crew Password=hush")]
    [InlineData("Host=db;Pasword=hush")]
    [InlineData("Host=db;Port=hush")]
    [InlineData("Username=me;Password=hush")]
    [InlineData("postgresql://me:hush@db/crew?colour=blue")]
    [InlineData("mysql://me:hush@db/crew")]
    public void A_mistyped_connection_string_is_neither_shown_nor_taken_for_a_path(string setting) =>
        Assert.DoesNotContain("hush", Assert.Throws<JobDatabaseException>(() => JobDatabase.From(setting)).ToString());

    public void Dispose() => store.Dispose();
}
