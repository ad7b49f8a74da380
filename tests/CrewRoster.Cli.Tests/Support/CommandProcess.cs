using System.Diagnostics;
using System.Text;

namespace CrewRoster.Cli.Tests.Support;

/// <summary>The command as a process of its own, piped or on a pseudo-terminal.</summary>
internal sealed class CommandProcess : IDisposable
{
    private const string Script = "/usr/bin/script";

    private static readonly string[] Command =
        [Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet", typeof(App).Assembly.Location];

    private readonly StringBuilder _out = new();
    private readonly Process _process;
    private readonly Task _reading;
    private readonly Task<string> _error;

    private CommandProcess(string folder, string[] command, Dictionary<string, string> variables)
    {
        var start = new ProcessStartInfo(command[0], command[1..])
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        };
        start.Environment.Remove("CREWROSTER_SERVER");
        start.Environment.Remove("NO_COLOR");
        variables.ToList().ForEach(variable => start.Environment[variable.Key] = variable.Value);
        _process = Process.Start(start)!;
        _error = _process.StandardError.ReadToEndAsync();
        _reading = ReadAsync();
    }

    private string Out
    {
        get
        {
            lock (_out)
            {
                return _out.ToString();
            }
        }
    }

    public static async Task<Finished> RunAsync(string folder, string[] args, Dictionary<string, string>? variables = null)
    {
        using var process = new CommandProcess(folder, [.. Command, .. args], variables ?? []);
        return await process.FinishAsync();
    }

    /// <summary>Both streams go to the terminal. SIGINT is reset, as a run in the background inherits it ignored.</summary>
    public static CommandProcess OnTerminal(string folder, params string[] args)
    {
        Skip.IfNot(OperatingSystem.IsLinux() && File.Exists(Script), "Needs util-linux's script, for a pseudo-terminal.");
        var line = string.Join(' ', Command.Concat(args).Select(word => $"'{word}'"));
        return new CommandProcess(
            folder,
            [Script, "-qefc", $"stty cols 100 rows 40; exec env --default-signal=INT {line}", "/dev/null"],
            new() { ["TERM"] = "xterm-256color", ["SHELL"] = "/bin/sh" });
    }

    public async Task PressCtrlCOnSeeingAsync(string text)
    {
        await Patience.UntilAsync(() => _process.HasExited || Out.Contains(text, StringComparison.Ordinal));
        Assert.False(_process.HasExited, Out);
        await _process.StandardInput.WriteAsync('\u0003');
    }

    public async Task<Finished> FinishAsync()
    {
        await Task.WhenAll(_process.WaitForExitAsync(), _reading, _error).InTime();
        return new Finished(_process.ExitCode, Out, await _error);
    }

    public void Dispose()
    {
        _process.Kill(entireProcessTree: true);
        _process.Dispose();
    }

    private async Task ReadAsync()
    {
        var buffer = new char[4096];
        while (await _process.StandardOutput.ReadAsync(buffer) is > 0 and var count)
        {
            lock (_out)
            {
                _out.Append(buffer, 0, count);
            }
        }
    }
}
