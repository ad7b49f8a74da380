using System.CommandLine;
using CrewRoster.Cli.Files;
using CrewRoster.V1;

namespace CrewRoster.Cli.Flags;

/// <summary>The duties, and the rules that score them.</summary>
internal sealed class ProblemFlags : FlagGroup
{
    private readonly Option<string> _profile;
    private readonly Option<string> _start;

    public ProblemFlags(string start = "Start from this roster")
        : base("Rules and duties")
    {
        _profile = Once("--profile", "NAME|FILE", "The rules: a built-in profile (see 'crewroster profile --help'; paper is the default), or one as JSON.");
        _start = Once("--start", "ORDER", $"{start}: a sheet, which may hold ids and markers only, or a saved --json result.");
    }

    public Argument<string> File { get; } = new("FILE")
    {
        Description = "A sheet of duties, days or weeks (CSV, TSV, xlsx, xls), or a SolveRequest as .json.",
    };

    public bool HasStart(Invocation run) => run.Value(_start) is not null;

    public SolveRequest Read(Invocation run, RequestFiles files)
    {
        var request = run.Read(() => files.Request(run.Value(File), run.Value(_start)));
        request ??= new SolveRequest(); // Carry on, to find the other flags' faults too.
        request.Language = run.SettleLanguage(request.Language);
        if (run.Value(_profile) is { } profile)
        {
            request.Profile = run.Read(() => files.Profile(profile));
        }

        return request;
    }
}
