using System.Net;
using CrewRoster.Server.Tests.Support;
using Microsoft.AspNetCore.Connections;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Options;

namespace CrewRoster.Server.Tests.Access;

/// <summary>Kestrel runs on a transport that only notes its addresses, so no test here opens a port.</summary>
public sealed class LoopbackGuardTests
{
    [Theory]
    [InlineData("--urls=http://0.0.0.0:8080")]
    [InlineData("--urls=http://[::]:8080")]
    [InlineData("--urls=http://*:8080")]
    [InlineData("--urls=http://+:8080")]
    [InlineData("--urls=http://192.0.2.1:8080")]
    [InlineData("--urls=http://any-name.invalid:8080")]
    [InlineData("--urls=http://127.0.0.1:8080;http://0.0.0.0:8081")]
    [InlineData("--http_ports=8080")]
    [InlineData("--Kestrel:Endpoints:grpc:Url=http://*:8080")]
    [InlineData("--urls=http://127.0.0.1:8080", "--Kestrel:Endpoints:grpc:Url=http://0.0.0.0:8080")]
    [InlineData("--urls=http://0.0.0.0:8080", "--Access:AllowAnonymous=false")]
    public async Task Any_other_address_is_refused_before_it_is_opened(params string[] args)
    {
        var transport = new NotingTransport();

        var refusal = await Assert.ThrowsAsync<OptionsValidationException>(() => StartAndStopAsync(transport, args));

        Assert.All(["Access:ApiKeys", "Access:Jwt", "Access:AllowAnonymous"], key => Assert.Contains(key, refusal.Message));
        Assert.All(transport.Opened, endpoint => Assert.StartsWith("127.0.0.1:", endpoint));
    }

    [Theory]
    [InlineData("127.0.0.1:5080")]
    [InlineData("127.0.0.1:8080 [::1]:8080", "--urls=http://localhost:8080")]
    [InlineData("127.0.0.2:8080", "--Kestrel:Endpoints:grpc:Url=http://127.0.0.2:8080")]
    [InlineData("/run/crewroster.sock", "--urls=http://unix:/run/crewroster.sock")]
    [InlineData("0.0.0.0:8080", "--urls=http://0.0.0.0:8080", "--Access:AllowAnonymous=true")]
    [InlineData("[::]:8080", "--http_ports=8080", "--Access:ApiKeys:planning=its-key")]
    [InlineData("[::]:8080", "--urls=http://*:8080", Tokens.AudienceSetting, "--Access:Jwt:Authority=https://localhost")]
    public async Task Loopback_needs_nothing_and_other_addresses_need_a_decision(string opened, params string[] args)
    {
        var transport = new NotingTransport();

        await StartAndStopAsync(transport, args);

        Assert.Equal(opened, string.Join(' ', transport.Opened));
    }

    private static async Task StartAndStopAsync(NotingTransport transport, string[] args)
    {
        await using var app = ServerHost.Build(
            ["--Jobs:Enabled=false", "--Shutdown:Delay=00:00:00", "--Serilog:WriteTo=", .. args],
            builder => builder.Services.RemoveAll<IConnectionListenerFactory>().AddSingleton<IConnectionListenerFactory>(transport));
        await app.StartAsync().InTime();
        await app.StopAsync().InTime();
    }

    private sealed class NotingTransport : IConnectionListenerFactory
    {
        public List<string> Opened { get; } = [];

        public ValueTask<IConnectionListener> BindAsync(EndPoint endpoint, CancellationToken cancellationToken = default)
        {
            Opened.Add($"{endpoint}");
            return ValueTask.FromResult<IConnectionListener>(new DeafListener(endpoint));
        }
    }

    private sealed record DeafListener(EndPoint EndPoint) : IConnectionListener
    {
        public ValueTask<ConnectionContext?> AcceptAsync(CancellationToken cancellationToken = default) => default;

        public ValueTask UnbindAsync(CancellationToken cancellationToken = default) => default;

        public ValueTask DisposeAsync() => default;
    }
}
