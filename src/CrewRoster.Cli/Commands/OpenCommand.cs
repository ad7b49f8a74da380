using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using CrewRoster.Cli.Flags;
using CrewRoster.Server;
using CrewRoster.Server.Http;
using CrewRoster.Server.Page;
using CrewRoster.V1;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;

namespace CrewRoster.Cli.Commands;

/// <summary>Serves the planner's page on loopback until it is interrupted.</summary>
internal sealed class OpenCommand : CliCommand
{
    // A browser keeps a page's work by its port, so the same one is tried first each time.
    private const int UsualPort = 5081;

    private readonly Argument<string?> _file = new("FILE") { Arity = ArgumentArity.ZeroOrOne, Description = "A sheet to open in the page." };
    private readonly SheetFlags _sheet = new(hasColumns: true);
    private readonly Option<string> _port;
    private readonly Option<bool> _noBrowser;

    public OpenCommand()
        : base("open", "Open the planner's page: see a roster, improve it and adjust it by hand.")
    {
        var page = new FlagGroup("Page");
        _port = page.Once("--port", "N", $"Default {UsualPort}, or any free one if that is taken.");
        _noBrowser = page.Switch("--no-browser", "Only print the page's address.");
        Declare(_file, page, _sheet);
    }

    public override IEnumerable<string> Examples => ["roster.xlsx", "--port 8000 --no-browser"];

    public override async Task<ExitCode> RunAsync(Invocation run)
    {
        int? port = null;
        run.IfNumber<int>(_port, number => port = number);
        if (port is < IPEndPoint.MinPort or > IPEndPoint.MaxPort)
        {
            run.Refuse(_port, $"{port}", $"Give 1 to {IPEndPoint.MaxPort}, or 0 for any free port.");
        }

        var opener = _sheet.Read(run);
        var sheet = run.Value(_file) is { } path ? run.Read(() => opener.OpenWithOthers(path)) : null;
        sheet?.FileName = Path.GetFileName(sheet.FileName);
        run.ThrowIfRefused();

        await using var server = await StartAsync(port ?? UsualPort, sheet) ?? (port is null ? await StartAsync(0, sheet) : null)
            ?? throw new CommandException(ExitCode.BadInput, $"Port {port} is taken, or may not be used. Give another --port, or leave it out.");
        var address = server.Services.GetRequiredService<HttpPort>().Address.ToString();
        run.Out.Line(run.Language.Say("ui.serving", ("url", address)));
        if (!run.Value(_noBrowser) && !TryBrowse(address))
        {
            run.Error.Line(run.Language.Say("ui.no-browser"));
        }

        await Task.Delay(Timeout.Infinite, run.Interrupt).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await server.StopAsync();
        return ExitCode.Done;
    }

    /// <summary>Null if the port cannot be had.</summary>
    private static async Task<WebApplication?> StartAsync(int port, ImportSheetRequest? sheet)
    {
        var server = ServerHost.BuildEmbedded(httpPort: port);
        server.Services.GetRequiredService<PlannerPage>().Opened = sheet;
        try
        {
            await server.StartAsync();
            return server;
        }
        catch (Exception e) when (e is IOException or SocketException)
        {
            await server.DisposeAsync();
            return null;
        }
    }

    private static bool TryBrowse(string address)
    {
        try
        {
            Process.Start(new ProcessStartInfo(address) { UseShellExecute = true })?.Dispose();
            return true;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }
}
