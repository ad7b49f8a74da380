using System.Collections.Concurrent;
using System.Globalization;
using Serilog.Core;
using Serilog.Events;

namespace CrewRoster.Server.Tests.Support;

/// <summary>Everything that a test's server has logged.</summary>
internal sealed class CapturedLogs : ILogEventSink
{
    private readonly ConcurrentQueue<LogEvent> events = [];
    private readonly ConcurrentQueue<string> expected = [];

    public IReadOnlyList<LogEvent> Events => [.. events];

    /// <summary>Every message with its properties and exception, for tests of what must stay out of the logs.</summary>
    public string Text => string.Join('\n', events.Select(Render));

    public IEnumerable<string> UnexpectedErrors => events
        .Where(entry => entry.Level >= LogEventLevel.Error)
        .Select(Render)
        .Where(text => !expected.Any(part => text.Contains(part, StringComparison.Ordinal)));

    /// <summary>Allows errors that contain this text.</summary>
    public void Expect(string part) => expected.Enqueue(part);

    public void Emit(LogEvent logEvent) => events.Enqueue(logEvent);

    private static string Render(LogEvent entry) =>
        $"{entry.RenderMessage(CultureInfo.InvariantCulture)} {string.Join(' ', entry.Properties)} {entry.Exception}";
}
