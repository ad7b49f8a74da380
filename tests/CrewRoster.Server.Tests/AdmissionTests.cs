using System.Net;
using CrewRoster.Server.Admission;
using CrewRoster.Server.Tests.Access;
using CrewRoster.Server.Tests.Http;
using CrewRoster.Server.Tests.Support;
using CrewRoster.V1;
using Google.Protobuf;
using Google.Rpc;
using Grpc.Core;
using Microsoft.Extensions.DependencyInjection;
using static CrewRoster.Server.Tests.Jobs.Support.JobClient;

namespace CrewRoster.Server.Tests;

public sealed class AdmissionTests
{
    [Fact]
    public async Task Large_requests_beyond_the_limit_are_refused_while_small_ones_and_other_callers_go_on()
    {
        await using var server = await TestServer.StartAsync(
            JsonCalls.Port, "--Calls:MaxMegabytes=1", "--Access:AllowAnonymous=true", "--Access:ApiKeys:other=its-key");
        var inFlight = server.Services.GetRequiredService<CallsInFlight>();
        var large = new GetProfileRequest { Name = new string('x', 100_000) };
        var leave = inFlight.TryEnter("anonymous", 1, 1 << 20)!;

        var refusal = await RefusedAsync(StatusCode.ResourceExhausted, "OVERLOADED", server.Rosters.GetProfileAsync(large).ResponseAsync);
        Assert.NotNull(refusal.GetRpcStatus()!.GetDetail<RetryInfo>());
        Assert.Equal("1000", refusal.Trailers.GetValue("grpc-retry-pushback-ms"));
        using var stream = server.Rosters.Solve(new() { Language = large.Name });
        await RefusedAsync(StatusCode.ResourceExhausted, "OVERLOADED", stream.ResponseStream.MoveNext());
        await server.Http.PostAsync("/v1/sheets:import", large).RefusedAsync(HttpStatusCode.TooManyRequests, "OVERLOADED");
        server.Http.DefaultRequestHeaders.TransferEncodingChunked = true;
        await server.Http.PostAsync("/v1/sheets:import", large).RefusedAsync(HttpStatusCode.TooManyRequests, "OVERLOADED");

        await server.Http.PostAsync("/v1/rosters:evaluate", new EvaluateRequest { Duties = { Requests.Duties(5) } }).ReadAsync<EvaluateResponse>();
        await server.Rosters.GetProfileAsync(new());
        await RefusedAsync(StatusCode.InvalidArgument, "INVALID_REQUEST", server.Rosters.GetProfileAsync(large, WhoAmI.Bearer("its-key")).ResponseAsync);
        leave();
        await server.Http.PostAsync("/v1/sheets:import", large).RefusedAsync(HttpStatusCode.BadRequest, "INVALID_REQUEST");
        await Patience.UntilAsync(() => inFlight.Bytes == 0);
    }

    [Fact]
    public void Calls_are_counted_too_but_not_streams_or_a_newcomers_first()
    {
        var inFlight = new CallsInFlight(new(MaxInFlight: 2, MaxBytes: 1));
        var entered = Enumerable.Range(0, 3).Select(_ => inFlight.TryEnter("a", 1, 10)).ToList();

        Assert.Equal([true, true, false], entered.Select(leave => leave is not null));
        Assert.NotNull(inFlight.TryEnter("a", 0, 10));
        entered[0]!();
        entered[0]!();
        Assert.NotNull(inFlight.TryEnter("a", 1, 10));
        Assert.Null(inFlight.TryEnter("a", 1, 10));
        Assert.NotNull(inFlight.TryEnter("b", 1, 10));
    }

    [Fact]
    public async Task Sixty_of_the_largest_sheets_at_once_fit_a_heap_of_one_GiB_or_are_told_to_retry()
    {
        await using var server = await ServerProcess.StartAsync(
            ["--Jobs:Enabled=false"], new Dictionary<string, string> { ["DOTNET_GCHeapHardLimit"] = "0x40000000" });
        var sheets = new SheetService.SheetServiceClient(server.Channel);

        // A field of some later contract gives the request its size, and leaves the sheet one that any limit allows.
        var request = new ImportSheetRequest { Content = ByteString.CopyFromUtf8("id,sign_on,sign_off\n1,9:00,17:00\n") };
        request.MergeFrom([0xFA, 0xFF, 0x01, .. new Google.Protobuf.WellKnownTypes.BytesValue { Value = ByteString.CopyFrom(new byte[16_000_000]) }.ToByteArray()[1..]]);
        var errors = await Task.WhenAll(Enumerable.Range(0, 60).Select(_ =>
            Record.ExceptionAsync(() => sheets.ImportSheetAsync(request, deadline: Patience.Deadline).ResponseAsync)));

        Assert.Contains(null, errors);
        Assert.All(errors.OfType<Exception>(), error =>
            Assert.Equal("OVERLOADED", (error as RpcException)?.GetRpcStatus()?.GetDetail<ErrorInfo>()?.Reason ?? error.Message));
        Assert.DoesNotContain("OutOfMemory", server.Output);
    }
}
