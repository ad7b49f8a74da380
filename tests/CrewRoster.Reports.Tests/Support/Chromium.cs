using System.Diagnostics;
using System.Net;
using System.Text.RegularExpressions;

namespace CrewRoster.Reports.Tests.Support;

/// <summary>Opens pages in a headless Chromium from PATH. Skips the calling test when there is none.</summary>
internal sealed partial class Chromium : IDisposable
{
    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome"];

    private static readonly string? Program = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .SelectMany(folder => Names.Select(name => Path.Combine(folder, name)))
        .FirstOrDefault(File.Exists);

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    public void Dispose() => folder.Delete(recursive: true);

    /// <summary>
    /// The value of a JavaScript expression on each page's <c>document</c>, as JSON. Each page is shown in a frame
    /// of the given width, because its own policy allows no script.
    /// </summary>
    public async Task<string> EvaluateAsync(string expression, IEnumerable<(string Html, int Width)> pages)
    {
        var frames = pages.Select(page => $"""<iframe width="{page.Width}" srcdoc="{WebUtility.HtmlEncode(page.Html)}"></iframe>""");
        var dom = await RunAsync(
            $$"""
            <!DOCTYPE html><meta charset="utf-8">{{string.Concat(frames)}}
            <script>onload = () => {
              const values = [...document.querySelectorAll('iframe')].map(({ contentDocument: document }) => {{expression}});
              document.body.innerHTML = `<output>${encodeURIComponent(JSON.stringify(values))}</output>`;
            };</script>
            """,
            "--dump-dom");
        return Uri.UnescapeDataString(Output().Match(dom).Groups[1].Value);
    }

    public async Task<byte[]> PrintAsync(string html)
    {
        var pdf = Path.Combine(folder.FullName, "page.pdf");
        await RunAsync(html, $"--print-to-pdf={pdf}", "--no-pdf-header-footer");
        return await File.ReadAllBytesAsync(pdf);
    }

    [GeneratedRegex("<output>(.*)</output>")]
    private static partial Regex Output();

    private async Task<string> RunAsync(string html, params string[] action)
    {
        Skip.If(Program is null, "Needs chromium on PATH.");
        var page = Path.Combine(folder.FullName, "page.html");
        await File.WriteAllTextAsync(page, html);
        string[] sandbox = Environment.IsPrivilegedProcess ? ["--no-sandbox"] : [];
        string[] arguments =
        [
            "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
            "--disable-component-update", "--disable-sync", $"--user-data-dir={folder.FullName}/profile",
            .. sandbox, .. action, new Uri(page).AbsoluteUri,
        ];
        var start = new ProcessStartInfo(Program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
        using var browser = Process.Start(start)!;
        try
        {
            var (output, errors) = (browser.StandardOutput.ReadToEndAsync(), browser.StandardError.ReadToEndAsync());
            await Task.WhenAll(output, errors, browser.WaitForExitAsync()).WaitAsync(TimeSpan.FromMinutes(2));
            Assert.True(browser.ExitCode == 0, await errors);
            return await output;
        }
        finally
        {
            browser.Kill(entireProcessTree: true);
        }
    }
}
