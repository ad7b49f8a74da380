using System.Collections.Concurrent;
using System.Diagnostics;
using CrewRoster.Server.Tests.Support;
using CrewRoster.V1;
using Google.Rpc;
using Grpc.Core;
using Grpc.Health.V1;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace CrewRoster.Server.Tests.Access;

public sealed class ApiKeyTests
{
    private const string Key = "planning-0f3a9c";
    private const string Planning = $"--Access:ApiKeys:planning={Key}";

    [Fact]
    public async Task A_key_names_its_caller_in_either_header()
    {
        await using var server = await WhoAmI.StartAsync(Planning, "--Access:ApiKeys:Payroll=from-a-file\n");

        Assert.Equal("key:planning", await WhoAmI.AskAsync(server.Channel, WhoAmI.Bearer(Key)));
        Assert.Equal("key:planning", await WhoAmI.AskAsync(server.Channel, new() { { "authorization", $"bearer {Key}" } }));
        Assert.Equal("key:payroll", await WhoAmI.AskAsync(server.Channel, new() { { "x-api-key", "from-a-file" } }));
    }

    [Fact]
    public async Task A_caller_can_hold_an_old_key_and_a_new_one()
    {
        await using var server = await WhoAmI.StartAsync(Planning, "--Access:ApiKeys:planning:next=its-successor");

        Assert.Equal("key:planning", await WhoAmI.AskAsync(server.Channel, WhoAmI.Bearer(Key)));
        Assert.Equal("key:planning", await WhoAmI.AskAsync(server.Channel, WhoAmI.Bearer("its-successor")));
    }

    [Fact]
    public async Task Anything_but_the_whole_key_is_refused()
    {
        await using var server = await WhoAmI.StartAsync(Planning);

        foreach (var wrong in new[] { "planning", Key[..^1], Key + "0", Key.ToUpperInvariant() })
        {
            Assert.Contains("API key", await WhoAmI.AssertRefusedAsync(server.Channel, WhoAmI.Bearer(wrong)));
            await WhoAmI.AssertRefusedAsync(server.Channel, new() { { "x-api-key", wrong } });
        }

        await WhoAmI.AssertRefusedAsync(server.Channel, new() { { "x-api-key", "" } });
        Assert.Contains("Bearer", await WhoAmI.AssertRefusedAsync(server.Channel, new() { { "authorization", Key } }));
    }

    [Fact]
    public async Task Without_a_key_only_health_answers()
    {
        await using var server = await WhoAmI.StartAsync(Planning);
        var bytes = Marshallers.Create<byte[]>(message => message, message => message);
        var methods = server.Services.GetRequiredService<EndpointDataSource>().Endpoints
            .Select(endpoint => endpoint.Metadata.GetMetadata<Grpc.AspNetCore.Server.GrpcMethodMetadata>()?.Method)
            .OfType<IMethod>()
            .Where(method => method.ServiceName != Health.Descriptor.FullName)
            .ToList();

        Assert.Contains(methods, method => method.Name == "Solve");
        foreach (var method in methods)
        {
            using var call = server.Channel.CreateCallInvoker().AsyncServerStreamingCall(
                new Method<byte[], byte[]>(MethodType.ServerStreaming, method.ServiceName, method.Name, bytes, bytes),
                null, new CallOptions(deadline: Patience.Deadline), []);
            var refusal = await Assert.ThrowsAsync<RpcException>(() => call.ResponseStream.MoveNext());
            Assert.Equal((method.FullName, StatusCode.Unauthenticated), (method.FullName, refusal.StatusCode));
        }

        var health = await new Health.HealthClient(server.Channel).CheckAsync(new(), deadline: Patience.Deadline);
        Assert.Equal(HealthCheckResponse.Types.ServingStatus.Serving, health.Status);
    }

    [Fact]
    public async Task A_large_request_gets_the_same_refusal_with_its_stable_reason()
    {
        await using var server = await WhoAmI.StartAsync(Planning);
        var request = new EvaluateRequest { Duties = { new Duty { Id = new string('x', 8_000_000) } } };

        var refusal = await Assert.ThrowsAsync<RpcException>(
            () => server.Rosters.EvaluateAsync(request, deadline: Patience.Deadline).ResponseAsync);

        Assert.Equal(StatusCode.Unauthenticated, refusal.StatusCode);
        Assert.Equal("UNAUTHENTICATED", refusal.GetRpcStatus()?.GetDetail<ErrorInfo>()?.Reason);
    }

    [Fact]
    public async Task Allowing_anonymous_callers_does_not_let_a_wrong_key_through()
    {
        await using var server = await WhoAmI.StartAsync(Planning, "--Access:AllowAnonymous=true");

        Assert.Equal("anonymous", await WhoAmI.AskAsync(server.Channel));
        Assert.Equal("key:planning", await WhoAmI.AskAsync(server.Channel, WhoAmI.Bearer(Key)));
        await WhoAmI.AssertRefusedAsync(server.Channel, WhoAmI.Bearer("mistyped"));
        await WhoAmI.AssertRefusedAsync(server.Channel, new() { { "authorization", Key } });
    }

    [Fact]
    public async Task With_nothing_configured_everyone_is_anonymous()
    {
        await using var server = await WhoAmI.StartAsync();

        Assert.Equal("anonymous", await WhoAmI.AskAsync(server.Channel));
        Assert.Equal("anonymous", await WhoAmI.AskAsync(server.Channel, WhoAmI.Bearer("meant-for-another-server")));
    }

    [Fact]
    public async Task No_credential_reaches_the_logs_or_spans_even_at_the_finest_level()
    {
        var spans = new ConcurrentQueue<Activity>();
        using var listener = new ActivityListener
        {
            ShouldListenTo = source => source.Name == "Microsoft.AspNetCore",
            Sample = (ref _) => ActivitySamplingResult.AllDataAndRecorded,
            ActivityStopped = spans.Enqueue,
        };
        ActivitySource.AddActivityListener(listener);
        await using var server = await WhoAmI.StartAsync(
        [
            Planning, .. Tokens.SharedSecretSettings, "--Serilog:MinimumLevel:Default=Verbose",
            "--Serilog:MinimumLevel:Override:Microsoft=Verbose", "--Serilog:MinimumLevel:Override:Grpc=Verbose",
        ]);
        var valid = Tokens.Create();
        var expired = Tokens.Create(token => token.Expires = DateTime.UtcNow.AddHours(-1));

        await WhoAmI.AskAsync(server.Channel, WhoAmI.Bearer(Key));
        await WhoAmI.AskAsync(server.Channel, WhoAmI.Bearer(valid));
        await WhoAmI.AssertRefusedAsync(server.Channel, WhoAmI.Bearer(expired));
        await WhoAmI.AssertRefusedAsync(server.Channel, new() { { "x-api-key", "mistyped-key" } });
        await Patience.UntilAsync(() => spans.Count(span => server.Address.Port.Equals(span.GetTagItem("server.port"))) == 4);

        var written = server.Logs.Text + string.Concat(spans.SelectMany(span => span.TagObjects));
        Assert.Contains("The token has expired", written);
        Assert.All([Key, valid, expired, "mistyped-key", Tokens.Secret], secret => Assert.DoesNotContain(secret, written));
    }
}
