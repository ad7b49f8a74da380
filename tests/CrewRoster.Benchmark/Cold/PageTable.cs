using CrewRoster.Benchmark.Support;

namespace CrewRoster.Benchmark.Cold;

/// <summary>The planner's page, timed in Chromium by the script that drives it in CI.</summary>
internal static class PageTable
{
    private const string Runner = ".ci/node_modules/.bin/tsx";

    public static void Print()
    {
        if (!File.Exists(Runner))
        {
            Console.WriteLine("Skipped: it needs Chromium, and what .ci/steps/install-node-tools.sh installs.");
            return;
        }

        using var tool = new InstalledTool();
        Console.Write(Runs.Output(Runner, [".ci/checks/page/speed.ts", tool.Command]));
    }
}
