using CrewRoster.Cli.Display;

namespace CrewRoster.Cli.Tests.Support;

/// <summary>The command in this process, with its output piped. A test can wait on its live lines, and interrupt it.</summary>
internal sealed class CommandRun : IDisposable
{
    private readonly CancellationTokenSource _interrupt = new();
    private readonly StringWriter _out = new() { NewLine = "\n" };
    private readonly StringWriter _error = new() { NewLine = "\n" };
    private readonly WatchedScreen _errorScreen;
    private readonly Task<ExitCode> _code;

    public CommandRun(string[] args, Dictionary<string, string>? variables = null)
    {
        _errorScreen = new WatchedScreen(_error);
        var shell = new Shell(new Screen(_out), _errorScreen, name => variables?.GetValueOrDefault(name));
        _code = Task.Run(() => App.RunAsync(args, shell, _interrupt.Token));
    }

    public static Task<Finished> RunAsync(params string[] args) => RunAsync(args, null);

    public static async Task<Finished> RunAsync(string[] args, Dictionary<string, string>? variables)
    {
        using var run = new CommandRun(args, variables);
        return await run.FinishAsync();
    }

    public async Task UntilShownAsync(string text)
    {
        await Patience.UntilAsync(() => _code.IsCompleted || _errorScreen.Live.Contains(text, StringComparison.Ordinal));
        Assert.False(_code.IsCompleted, $"It ended before showing '{text}'.\n{_error}");
    }

    public Task<Finished> InterruptAsync()
    {
        _interrupt.Cancel();
        return FinishAsync();
    }

    public async Task<Finished> FinishAsync() => new((int)await _code.InTime(), _out.ToString(), _error.ToString());

    public void Dispose()
    {
        _interrupt.Cancel();
        _interrupt.Dispose();
    }

    private sealed class WatchedScreen(TextWriter writer) : Screen(writer)
    {
        private volatile Func<IEnumerable<Phrase[]>> _lines = () => [];

        public string Live => string.Concat(_lines().SelectMany(line => line).Select(phrase => phrase.Text));

        public override Task<T> WhileShowingAsync<T>(Func<IEnumerable<Phrase[]>> lines, Func<Task<T>> work)
        {
            _lines = lines;
            return work();
        }
    }
}
