using System.Net;
using System.Net.Sockets;
using CrewRoster.Server.Solving;
using CrewRoster.Server.Tests.Support;
using Grpc.Health.V1;
using Grpc.Net.Client;
using Microsoft.Extensions.DependencyInjection;

namespace CrewRoster.Server.Tests;

public class StartupTests
{
    [Theory]
    [InlineData("--Pool:Threads=0", "Pool:Threads is \"0\". Give a whole number from 1 to 1024.")]
    [InlineData("--Pool:Threads=many", "Pool:Threads is \"many\"")]
    [InlineData("--Pool:QueueLength=-1", "Pool:QueueLength is \"-1\"")]
    [InlineData("--Pool:Thread=2", "Pool:Thread is not a setting. Try Pool:Threads or Pool:QueueLength or Pool:ThreadsPerCaller or Pool:WarmUp.")]
    [InlineData("--Pool:WarmUp=soon", "Pool:WarmUp is \"soon\". Give true or false.")]
    [InlineData("--Metrics:Port=70000", "Metrics:Port is \"70000\"")]
    [InlineData("--Metrics:Address=everywhere", "Metrics:Address is \"everywhere\"")]
    [InlineData("--Shutdown:Delay=5", "Shutdown:Delay is \"5\"")]
    [InlineData("--Logging:Format=xml", "Logging:Format is \"xml\"")]
    public async Task A_bad_setting_is_refused_by_name(string setting, string message)
    {
        var refusal = await Assert.ThrowsAsync<InvalidOperationException>(() => TestServer.StartAsync(setting));

        Assert.Contains(message, refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task The_pool_defaults_to_the_cores_available()
    {
        await using var server = await TestServer.StartAsync();

        Assert.Equal(Environment.ProcessorCount, server.Services.GetRequiredService<SolvePool>().Threads);
    }

    [Theory]
    [InlineData("--urls=http://127.0.0.1:{0}")]
    [InlineData("--Metrics:Port={0}")]
    public async Task A_taken_port_is_one_line_and_a_failing_exit(string setting)
    {
        using var taken = new TcpListener(IPAddress.Loopback, 0);
        taken.Start();
        var port = ((IPEndPoint)taken.LocalEndpoint).Port;

        await using var server = ServerProcess.Launch(["--Jobs:Enabled=false", string.Format(null, setting, port)]);

        Assert.Equal(2, await server.WaitForExitAsync());
        Assert.Matches($"^The server cannot start: .*:{port}.* choose another.$", server.Output);
    }

    [Fact]
    public async Task The_embedded_server_serves_on_loopback()
    {
        await using var app = ServerHost.BuildEmbedded(threads: 3);
        await app.StartAsync().InTime();
        using var channel = GrpcChannel.ForAddress(app.Urls.Single());

        var health = await new Health.HealthClient(channel).CheckAsync(new(), deadline: Patience.Deadline);

        Assert.Equal(HealthCheckResponse.Types.ServingStatus.Serving, health.Status);
        Assert.StartsWith("http://127.0.0.1:", app.Urls.Single(), StringComparison.Ordinal);
        Assert.Equal(3, app.Services.GetRequiredService<SolvePool>().Threads);
        await app.StopAsync().InTime();
    }
}
