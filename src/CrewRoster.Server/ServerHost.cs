using System.Globalization;
using CrewRoster.Server.Access;
using CrewRoster.Server.Admission;
using CrewRoster.Server.Hosting;
using CrewRoster.Server.Http;
using CrewRoster.Server.Jobs;
using CrewRoster.Server.Services;
using CrewRoster.Server.Solving;
using CrewRoster.Server.Telemetry;

namespace CrewRoster.Server;

/// <summary>Puts the server together.</summary>
internal static class ServerHost
{
    public const string DefaultUrl = "http://127.0.0.1:5080";

    /// <summary>A server set up by its arguments, the environment and appsettings.json in the current directory.</summary>
    public static WebApplication Build(string[] args, Action<WebApplicationBuilder>? configure = null)
    {
        // Watching for changed settings would walk the whole tree under the current directory.
        var builder = WebApplication.CreateBuilder(["--hostBuilder:reloadConfigOnChange=false", .. args]);
        configure?.Invoke(builder);
        builder.AddLogs();
        builder.AddTelemetry();
        return Assemble(builder);
    }

    /// <summary>
    /// A server for one program's own use, on a free loopback port. It keeps no jobs, logs nothing, leaves signals to
    /// that program, and takes nothing from its surroundings but the OTEL_* variables.
    /// </summary>
    public static WebApplication BuildEmbedded(int? threads = null, int? httpPort = null)
    {
        var builder = BareHost.CreateBuilder();
        var surroundings = new ConfigurationBuilder().AddEnvironmentVariables().Build().AsEnumerable();
        builder.Configuration.AddInMemoryCollection(
            surroundings.Where(pair => pair.Key.StartsWith("OTEL_", StringComparison.Ordinal)));
        builder.Configuration["urls"] = "http://127.0.0.1:0";
        builder.Configuration["Jobs:Enabled"] = "false";
        builder.Configuration["Shutdown:Delay"] = "00:00:00";
        builder.Configuration["Pool:Threads"] = (threads ?? Environment.ProcessorCount).ToString(CultureInfo.InvariantCulture);
        builder.Configuration["Http:Port"] = httpPort?.ToString(CultureInfo.InvariantCulture);
        if (TelemetrySetup.ExportsByOtlp(builder.Configuration))
        {
            builder.AddTelemetry();
        }

        return Assemble(builder);
    }

    /// <summary>What <see cref="WarmUp"/> calls: a server on loopback that admits one key, and whose logs and telemetry go nowhere.</summary>
    public static WebApplication BuildStandIn(string key)
    {
        var builder = BareHost.CreateBuilder();
        builder.Configuration.AddCommandLine(
            ["urls=http://127.0.0.1:0", "Jobs:Enabled=false", "Shutdown:Delay=00:00:00", "Serilog:WriteTo=", $"Access:ApiKeys:warm-up={key}"]);
        builder.AddLogs();
        builder.AddTelemetry();
        return Assemble(builder);
    }

    private static WebApplication Assemble(WebApplicationBuilder builder)
    {
        builder.AddTransport();
        builder.AddHttp();
        builder.AddAccess();
        builder.Services.AddSingleton(new CallsInFlight(CallLimits.Read(builder.Configuration)));
        builder.AddGracefulShutdown();
        builder.AddHealth();
        builder.AddSolving();
        builder.AddJobs();

        var app = builder.Build();
        app.UseShutdownCutoff();
        app.UseHttp();
        app.UseAccess();
        app.UseMiddleware<AdmissionMiddleware>();
        app.UseJsonChecks();
        app.ExplainUnreadableRequests();
        app.MapGrpcService<RosterGrpcService>();
        app.MapGrpcService<SheetGrpcService>();
        app.MapJobs();
        app.MapGrpcHealthChecksService();
        app.MapGrpcReflectionService();
        return app;
    }
}
