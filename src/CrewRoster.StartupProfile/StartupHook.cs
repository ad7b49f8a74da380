using System.Reflection;
using CrewRoster.StartupProfile;

/// <summary>
/// In place of the tool's own start, runs typical commands and writes the generic methods that they needed to startup.mibc.
/// The precompiler cannot foresee most of those, such as LINQ's iterators over a tuple. The runtime requires this name, in no namespace.
/// </summary>
internal static class StartupHook
{
    private const int WorstExitCode = 1;

    public static void Initialize()
    {
        var folder = Path.GetDirectoryName(typeof(StartupHook).Assembly.Location)!;
        var tool = Assembly.GetEntryAssembly()!;
        Console.SetOut(TextWriter.Null);
        WorkAlone();
        using var compiled = new CompiledMethods();
        foreach (var line in File.ReadLines(Path.Combine(folder, "commands.txt")).Where(line => line is [not '#', ..]))
        {
            if (tool.EntryPoint!.Invoke(null, [line.Split(' ')]) is int code and > WorstExitCode)
            {
                Console.Error.WriteLine($"'{line}' failed, so the tool cannot be profiled.");
                Environment.Exit(code);
            }
        }

        var methods = compiled.Finish().Where(method => method.IsGenericMethod || method.DeclaringType is { IsGenericType: true });

        // The runtime looks for a hook's libraries only among the tool's.
        Assembly.LoadFrom(Path.Combine(folder, "Mono.Cecil.dll"));
        Mibc.Write("startup.mibc", tool, methods);
        Environment.Exit(0);
    }

    // Whoever packs may have a server or a collector of their own.
    private static void WorkAlone()
    {
        foreach (string name in Environment.GetEnvironmentVariables().Keys)
        {
            if (name.Split('_')[0] is "CREWROSTER" or "OTEL")
            {
                Environment.SetEnvironmentVariable(name, null);
            }
        }
    }
}
