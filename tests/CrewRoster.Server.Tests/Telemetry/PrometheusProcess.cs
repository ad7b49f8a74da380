using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Text.Json.Nodes;
using CrewRoster.Server.Tests.Support;

namespace CrewRoster.Server.Tests.Telemetry;

/// <summary>A real Prometheus on loopback that scrapes one target.</summary>
internal sealed class PrometheusProcess(Process process, DirectoryInfo folder, string address) : IAsyncDisposable
{
    private readonly HttpClient http = new() { BaseAddress = new Uri($"http://{address}"), Timeout = Patience.Limit };

    /// <summary>Skips the calling test when Prometheus is not installed.</summary>
    public static PrometheusProcess Start(string target)
    {
        var program = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Select(place => Path.Combine(place, "prometheus"))
            .FirstOrDefault(File.Exists);
        Skip.If(program is null, "Needs prometheus on the PATH (Debian: apt-get install prometheus).");

        var folder = Directory.CreateTempSubdirectory("crewroster-prometheus-");
        File.WriteAllText(Path.Combine(folder.FullName, "prometheus.yml"), $$"""
            global: {scrape_interval: 1s}
            scrape_configs: [{job_name: crewroster, static_configs: [{targets: ["{{target}}"]}]}]
            """);
        var address = FreeAddress();
        string[] args =
            ["--config.file=prometheus.yml", "--storage.tsdb.path=data", $"--web.listen-address={address}", "--log.level=error"];
        return new(Process.Start(new ProcessStartInfo(program, args) { WorkingDirectory = folder.FullName })!, folder, address);
    }

    /// <summary>The value of the first series, or null while there is none or Prometheus is still starting.</summary>
    public async Task<string?> QueryAsync(string query)
    {
        Assert.False(process.HasExited, "Prometheus has exited.");
        try
        {
            var answer = JsonNode.Parse(await http.GetStringAsync($"/api/v1/query?query={Uri.EscapeDataString(query)}"));
            return (string?)answer?["data"]?["result"]?.AsArray().FirstOrDefault()?["value"]?[1];
        }
        catch (HttpRequestException)
        {
            return null;
        }
    }

    public async ValueTask DisposeAsync()
    {
        http.Dispose();
        process.Kill();
        await process.WaitForExitAsync().InTime();
        process.Dispose();
        folder.Delete(recursive: true);
    }

    private static string FreeAddress()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return $"{listener.LocalEndpoint}";
    }
}
