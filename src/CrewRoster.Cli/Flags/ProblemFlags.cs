using System.CommandLine;
using CrewRoster.Cli.Files;
using CrewRoster.V1;

namespace CrewRoster.Cli.Flags;

/// <summary>The duties, and the rules that score them.</summary>
internal sealed class ProblemFlags : FlagGroup
{
    private readonly Option<string> _profile;
    private readonly Option<string> _dayTypes;

    public ProblemFlags()
        : base("Rules and duties")
    {
        _profile = Once("--profile", "NAME|FILE", "The rules: a built-in profile (see 'crewroster profile --help'; paper is the default), or one as JSON.");
        _dayTypes = Once("--day-types", "FILE", "A sheet of the duties' times on Saturdays, holidays and so on.");
    }

    public Argument<string> File { get; } = new("FILE")
    {
        Description = "A sheet of duties or days (CSV, TSV, xlsx), or a SolveRequest as .json.",
    };

    public SolveRequest Read(Invocation run, RequestFiles files)
    {
        var request = run.Read(() => files.Request(run.Value(File)));
        if (request is not null && run.Value(_dayTypes) is { } dayTypes)
        {
            run.Read(() => files.WithDayTypes(request, dayTypes));
        }

        request ??= new SolveRequest(); // Carry on, to find the other flags' faults too.
        request.Language = run.SettleLanguage(request.Language);
        if (run.Value(_profile) is { } profile)
        {
            request.Profile = run.Read(() => files.Profile(profile));
        }

        return request;
    }
}
