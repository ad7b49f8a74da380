using CrewRoster.Server.Hosting;
using CrewRoster.Server.Page;
using Grpc.AspNetCore.Server;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Grpc.JsonTranscoding;
using Microsoft.AspNetCore.Http.Features;

namespace CrewRoster.Server.Http;

/// <summary>JSON over HTTP, in any host whose configuration has Http:Port.</summary>
internal static partial class HttpSetup
{
    public const string HealthPath = "/healthz";

    public static void AddHttp(this WebApplicationBuilder builder)
    {
        if (HttpOptions.Read(builder.Configuration) is { } options)
        {
            Add(builder, options);
        }
    }

    /// <summary>Keeps each port to its own endpoints. It comes before access, which depends on the endpoint.</summary>
    public static void UseHttp(this WebApplication app)
    {
        if (app.Services.GetService<HttpPort>() is { } port)
        {
            app.Lifetime.ApplicationStarted.Register(() => LogServing(app.Logger, port.Address));
            app.Use(next =>
            {
                // The host has just noted "urls". They are endpoints by now, yet Kestrel would warn that it overrides them.
                app.Urls.Clear();
                return context => SeparatePorts(context, next);
            });
            MapHttp(app);
        }
    }

    /// <summary>What is served besides the RPCs. AllowAnonymous means that it needs no key, and belongs to the HTTP port.</summary>
    private static void MapHttp(WebApplication app)
    {
        var document = new Lazy<string>(() => OpenApiDocument.Create(Contract.Served(app.Services)).ToJsonString());
        app.MapGet("/openapi.json", context => Results.Text(document.Value, "application/json").ExecuteAsync(context)).AllowAnonymous();
        app.MapHealthChecks(HealthPath).AllowAnonymous();
        app.Services.GetRequiredService<PlannerPage>().Map(app);
    }

    private static void Add(WebApplicationBuilder builder, HttpOptions options)
    {
        var port = new HttpPort(options);
        builder.Services.AddSingleton(options).AddSingleton(port).AddSingleton<ForeignPages>().AddSingleton<PlannerPage>();
        builder.Services.AddGrpc().AddJsonTranscoding(json =>
        {
            json.TypeRegistry = JsonErrors.Details;
            json.JsonSettings.WriteInt64sAsStrings = true; // JavaScript would round a seed.
        });

        // Kestrel drops "urls" once any endpoint is given otherwise, so they become endpoints too.
        var settings = builder.Configuration;
        if (!settings.GetSection("Kestrel:Endpoints").Exists())
        {
            foreach (var (index, url) in Transport.TakeUrls(settings).Index())
            {
                settings[$"Kestrel:Endpoints:{index}:Url"] = url;
            }
        }

        builder.WebHost.ConfigureKestrel(kestrel =>
        {
            (kestrel.ConfigurationLoader ?? kestrel.Configure(settings.GetSection("Kestrel"))).Load();
            port.Listen(kestrel);
        });
    }

    private static async Task SeparatePorts(HttpContext context, RequestDelegate next)
    {
        var metadata = context.GetEndpoint()?.Metadata;
        var isHttp = metadata?.GetMetadata<GrpcJsonTranscodingMetadata>() is not null || metadata?.GetMetadata<IAllowAnonymous>() is not null;
        if (!HttpPort.Received(context))
        {
            context.SetEndpoint(isHttp ? null : context.GetEndpoint());
            await next(context);
            return;
        }

        context.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = JsonRequests.MaxBodyBytes;
        var headers = context.Response.Headers;
        (headers.XContentTypeOptions, headers.XFrameOptions, headers.CacheControl) = ("nosniff", "DENY", "no-store");
        if (!isHttp)
        {
            await JsonErrors.WriteNoRouteAsync(context);
            return;
        }

        if (metadata!.GetMetadata<GrpcMethodMetadata>()?.Method.Type == Grpc.Core.MethodType.ServerStreaming)
        {
            context.Response.OnStarting(LabelStream, context.Response);
        }

        await next(context);
    }

    private static Task LabelStream(object state)
    {
        if (state is HttpResponse { StatusCode: StatusCodes.Status200OK } response)
        {
            response.ContentType = OpenApiDocument.StreamType;
            response.Headers["X-Accel-Buffering"] = "no"; // Or nginx holds the progress back.
        }

        return Task.CompletedTask;
    }

    [LoggerMessage(LogLevel.Information, "Serving JSON at {Url}")]
    private static partial void LogServing(ILogger logger, Uri url);
}
