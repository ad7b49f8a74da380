using System.Text;
using CrewRoster.Cli.Display;

namespace CrewRoster.Cli;

internal static class Program
{
    private static async Task<int> Main(string[] args)
    {
        Rehearsal.Start(args);
        Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        var shell = new Shell(
            Screen.For(Console.Out, Console.IsOutputRedirected),
            Screen.For(Console.Error, Console.IsErrorRedirected),
            Environment.GetEnvironmentVariable);

        using var interrupt = new Interrupt(shell.Error.Restore);
        return (int)await App.RunAsync(args, shell, interrupt.Token);
    }
}
