using CrewRoster.Server.Jobs.Storage;
using CrewRoster.Server.Tests.Support;
using Npgsql;

namespace CrewRoster.Server.Tests.Jobs.Support;

/// <summary>A job database of either kind, the servers on it, and a way to look inside.</summary>
internal sealed class TestStore(string setting, DirectoryInfo? folder = null) : IDisposable
{
    public string Setting => setting;

    public JobDatabase Database { get; } = JobDatabase.From(setting);

    public static TestStore Sqlite()
    {
        var folder = Directory.CreateTempSubdirectory("crewroster-jobs-");
        return new TestStore(Path.Combine(folder.FullName, "jobs.db"), folder);
    }

    /// <summary>A server with one worker, unless <paramref name="more"/> says otherwise.</summary>
    public string[] Args(params string[] more) =>
        ["--Jobs:Enabled=true", $"--Jobs:Database={setting}", "--Pool:Threads=1", "--Shutdown:Delay=00:00:00", .. more];

    public Task<TestServer> StartServerAsync(params string[] more) => TestServer.StartAsync(Args(more));

    public Task<ServerProcess> StartProcessAsync(params string[] more) => ServerProcess.StartAsync(Args(more));

    public Task<List<T>> QueryAsync<T>(string sql, object? values = null) => Database.Query<T>(sql, values, default).InTime();

    public Task ExecuteAsync(string sql) => Database.Execute(sql, null, default).InTime();

    public async Task<JobRow> RowAsync(string id) => (await new JobTable(Database).Load(id, default).InTime())!;

    public void Dispose()
    {
        Database.Dispose();
        NpgsqlConnection.ClearAllPools();
        folder?.Delete(recursive: true);
    }
}
