using CrewRoster.Server.Http;
using CrewRoster.V1;
using Grpc.Net.Client;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using Serilog.Core;

namespace CrewRoster.Server.Tests.Support;

/// <summary>The server in this process, on real Kestrel and a free loopback port. An unexpected error log fails the test.</summary>
internal sealed class TestServer : IAsyncDisposable
{
    private static readonly string[] Defaults =
        ["--urls=http://127.0.0.1:0", "--Jobs:Enabled=false", "--Shutdown:Delay=00:00:00", "--Serilog:WriteTo="];

    private TestServer(WebApplication app, CapturedLogs logs)
    {
        App = app;
        Logs = logs;
        var json = app.Services.GetService<HttpPort>()?.Address;
        Address = app.Urls.Select(url => new Uri(url)).First(url => url != json);
        Http = new() { BaseAddress = json, Timeout = Patience.Limit };
        Channel = GrpcChannel.ForAddress(Address);
    }

    public WebApplication App { get; }

    public CapturedLogs Logs { get; }

    public Uri Address { get; }

    public GrpcChannel Channel { get; }

    /// <summary>For a server with Http:Port.</summary>
    public HttpClient Http { get; }

    public IServiceProvider Services => App.Services;

    public RosterService.RosterServiceClient Rosters => new(Channel);

    public static Task<TestServer> StartAsync(params string[] args) => StartAsync(_ => { }, args);

    public static async Task<TestServer> StartAsync(Action<WebApplicationBuilder> configure, params string[] args)
    {
        var logs = new CapturedLogs();
        var app = ServerHost.Build([.. Defaults, .. args], builder =>
        {
            builder.Services.AddSingleton<ILogEventSink>(logs);
            configure(builder);
        });
        try
        {
            await app.StartAsync().InTime();
            return new TestServer(app, logs);
        }
        catch
        {
            await app.DisposeAsync();
            throw;
        }
    }

    public async ValueTask DisposeAsync()
    {
        Channel.Dispose();
        Http.Dispose();
        await App.StopAsync().InTime();
        await App.DisposeAsync().AsTask().InTime();
        Assert.True(!Logs.UnexpectedErrors.Any(), $"The server logged errors:\n{string.Join('\n', Logs.UnexpectedErrors)}");
    }
}
