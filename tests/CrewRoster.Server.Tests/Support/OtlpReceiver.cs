using System.Collections.Concurrent;
using System.Net;
using System.Text;
using CrewRoster.Server.Hosting;
using Google.Protobuf;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Server.Kestrel.Core;

namespace CrewRoster.Server.Tests.Support;

internal sealed record ReceivedSpan(string Name, string TraceId, string SpanId, string ParentId);

/// <summary>Receives OTLP on loopback. It reads the few fields that tests need by their numbers in the OTLP protos.</summary>
internal sealed class OtlpReceiver : IAsyncDisposable
{
    private const int GrpcPrefixBytes = 5;

    private readonly ConcurrentQueue<(string Path, ByteString Body)> exports = [];
    private readonly WebApplication app;
    private readonly string protocol;

    private OtlpReceiver(string protocol)
    {
        this.protocol = protocol;
        var builder = BareHost.CreateBuilder();
        builder.WebHost.ConfigureKestrel(kestrel => kestrel.Listen(
            IPAddress.Loopback, 0, endpoint => endpoint.Protocols = IsGrpc ? HttpProtocols.Http2 : HttpProtocols.Http1));
        app = builder.Build();
        app.Run(ReceiveAsync);
    }

    /// <summary>The variables that make a server export here, and soon.</summary>
    public Dictionary<string, string> Environment => new()
    {
        ["OTEL_EXPORTER_OTLP_ENDPOINT"] = app.Urls.Single(),
        ["OTEL_EXPORTER_OTLP_PROTOCOL"] = protocol,
        ["OTEL_BSP_SCHEDULE_DELAY"] = "100",
        ["OTEL_METRIC_EXPORT_INTERVAL"] = "500",
    };

    public IReadOnlyList<ReceivedSpan> Spans =>
        [.. Items("trace")
            .Select(span => new ReceivedSpan(Fields(span, 5).Single().ToStringUtf8(), Hex(span, 1), Hex(span, 2), Hex(span, 4)))];

    public IReadOnlySet<string> MetricNames =>
        Items("metrics").Select(metric => Fields(metric, 1).Single().ToStringUtf8()).ToHashSet();

    /// <summary>Every byte received, for tests of what is or is not sent.</summary>
    public string Text => string.Concat(exports.Select(export => Encoding.UTF8.GetString(export.Body.Span)));

    private bool IsGrpc => protocol == "grpc";

    /// <summary><paramref name="protocol"/> is "grpc" or "http/protobuf".</summary>
    public static async Task<OtlpReceiver> StartAsync(string protocol = "grpc")
    {
        var receiver = new OtlpReceiver(protocol);
        await receiver.app.StartAsync().InTime();
        return receiver;
    }

    public ValueTask DisposeAsync() => app.DisposeAsync();

    private static string Hex(ByteString message, int number) =>
        Convert.ToHexStringLower(Fields(message, number).SingleOrDefault(ByteString.Empty).Span);

    private static IEnumerable<ByteString> Fields(ByteString message, int number)
    {
        using var input = message.CreateCodedInput();
        while (input.ReadTag() is var tag and not 0)
        {
            if (WireFormat.GetTagFieldNumber(tag) == number)
            {
                yield return input.ReadBytes();
            }
            else
            {
                input.SkipLastField();
            }
        }
    }

    /// <summary>Both signals nest alike: request, resource, scope, item.</summary>
    private IEnumerable<ByteString> Items(string signal) =>
        from export in exports
        where export.Path.Contains(signal, StringComparison.Ordinal)
        from resource in Fields(export.Body, 1)
        from scope in Fields(resource, 2)
        from item in Fields(scope, 2)
        select item;

    private async Task ReceiveAsync(HttpContext context)
    {
        var body = await ByteString.FromStreamAsync(context.Request.Body, context.RequestAborted);
        exports.Enqueue((context.Request.Path, IsGrpc ? ByteString.CopyFrom(body.Span[GrpcPrefixBytes..]) : body));
        if (IsGrpc)
        {
            context.Response.ContentType = "application/grpc";
            await context.Response.Body.WriteAsync(new byte[GrpcPrefixBytes]);
            context.Response.AppendTrailer("grpc-status", "0");
        }
    }
}
