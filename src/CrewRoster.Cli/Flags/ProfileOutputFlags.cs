using System.CommandLine;
using System.Text;
using CrewRoster.Cli.Display;
using CrewRoster.Cli.Files;
using CrewRoster.V1;

namespace CrewRoster.Cli.Flags;

/// <summary>Where a profile goes.</summary>
internal sealed class ProfileOutputFlags : JsonFlag
{
    public ProfileOutputFlags() => Out = Once("--out", "FILE.json", "Write the profile, ready for --profile.");

    public Option<string> Out { get; }

    public void Check(Invocation run)
    {
        if (run.Value(Out) is not { } path)
        {
            return;
        }

        if (SheetOpener.IsJson(path))
        {
            OutputPath.Check(run, Out.Name, path);
        }
        else
        {
            run.Refuse(Out, path, "A profile is JSON, so its extension must be .json.");
        }
    }

    public ExitCode Write(Invocation run, PenaltyProfile profile) =>
        run.Value(Out) is not { } path
        || OutputPath.TryWrite(run, path, () => OutputPath.Save(run, path, Encoding.UTF8.GetBytes(Screen.JsonText(profile) + "\n")))
            ? ExitCode.Done
            : ExitCode.BadInput;
}
