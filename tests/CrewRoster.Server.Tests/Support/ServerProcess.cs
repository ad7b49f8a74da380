using System.Collections.Concurrent;
using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using Grpc.Net.Client;

namespace CrewRoster.Server.Tests.Support;

/// <summary>The server as a process of its own, on a free loopback port, in an empty temporary folder.</summary>
internal sealed partial class ServerProcess : IAsyncDisposable
{
    /// <summary>The setting that a deployed server has. It makes a start take seconds longer.</summary>
    public const string WarmUp = "--Pool:WarmUp=true";

    public const int Sigkill = 9;
    public const int Sigterm = 15;

    public static readonly int Sigcont = OperatingSystem.IsMacOS() ? 19 : 18;
    public static readonly int Sigstop = OperatingSystem.IsMacOS() ? 17 : 19;

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("crewroster-server-");
    private readonly ConcurrentQueue<string> lines = [];
    private readonly Process process;
    private GrpcChannel? channel;

    private ServerProcess(string[] command, IReadOnlyDictionary<string, string>? environment)
    {
        var start = new ProcessStartInfo(command[0], command[1..])
        {
            WorkingDirectory = folder.FullName,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (var (name, value) in environment ?? new Dictionary<string, string>())
        {
            start.Environment[name] = value;
        }

        process = new Process { StartInfo = start };
        process.OutputDataReceived += Keep;
        process.ErrorDataReceived += Keep;
        process.Start();
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
    }

    public int Id => process.Id;

    public bool HasExited => process.HasExited;

    /// <summary>Standard output and error so far.</summary>
    public string Output => string.Join('\n', lines);

    public Uri Address => new(Listening().Match(Output).Groups[1].Value);

    public GrpcChannel Channel => channel ??= GrpcChannel.ForAddress(Address);

    /// <summary>Starts the process without waiting for it. <paramref name="launcher"/> is a command to run it under.</summary>
    public static ServerProcess Launch(
        IEnumerable<string> args, IReadOnlyDictionary<string, string>? environment = null, string[]? launcher = null)
    {
        var dotnet = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        var server = typeof(ServerHost).Assembly.Location;
        return new([.. launcher ?? [], dotnet, server, "--urls=http://127.0.0.1:0", "--Jobs:Database=jobs.db", "--Pool:WarmUp=false", .. args], environment);
    }

    /// <summary>Starts the process and waits until it listens.</summary>
    public static async Task<ServerProcess> StartAsync(
        IEnumerable<string> args, IReadOnlyDictionary<string, string>? environment = null, string[]? launcher = null)
    {
        var server = Launch(args, environment, launcher);
        try
        {
            await Patience.UntilAsync(() => server.HasExited || Listening().IsMatch(server.Output));
            return server.HasExited
                ? throw new InvalidOperationException($"The server exited with {await server.WaitForExitAsync()}:\n{server.Output}")
                : server;
        }
        catch
        {
            await server.DisposeAsync();
            throw;
        }
    }

    public void Signal(int signal) => Signal(process.Id, signal);

    public static void Signal(int processId, int signal)
    {
        if (Kill(processId, signal) != 0)
        {
            throw new Win32Exception(Marshal.GetLastPInvokeError());
        }
    }

    public async Task<int> WaitForExitAsync()
    {
        await process.WaitForExitAsync().InTime();
        return process.ExitCode;
    }

    public async ValueTask DisposeAsync()
    {
        channel?.Dispose();
        process.Kill();
        await WaitForExitAsync();
        process.Dispose();
        folder.Delete(recursive: true);
    }

    [DllImport("libc", EntryPoint = "kill", SetLastError = true)]
    private static extern int Kill(int processId, int signal);

    [GeneratedRegex(@"Now listening on: \W*(https?://[^\s""\\]+)")]
    private static partial Regex Listening();

    private void Keep(object sender, DataReceivedEventArgs line)
    {
        if (line.Data is not null)
        {
            lines.Enqueue(line.Data);
        }
    }
}
