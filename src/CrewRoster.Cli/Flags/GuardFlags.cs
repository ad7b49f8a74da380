using System.CommandLine;
using CrewRoster.V1;

namespace CrewRoster.Cli.Flags;

/// <summary>What improve must keep of the roster in use.</summary>
internal sealed class GuardFlags : FlagGroup
{
    private readonly Option<string> _guard;
    private readonly Option<string> _maxChanges;

    public GuardFlags()
        : base("What improve keeps")
    {
        _guard = Once("--guard", "NAME",
            "strain: five extremes get no worse. rhythm (the default): nor do six counts. pattern: nor does any cell change its class.");
        _maxChanges = Once("--max-changes", "N", "Change at most N cells.");
    }

    public void Apply(Invocation run, SolveRequest request)
    {
        run.IfNumber<int>(_maxChanges, cells => request.MaxChanges = cells);
        if (run.Value(_guard) is not { } name)
        {
            return;
        }

        request.Guard = Array.Find([Guard.Strain, Guard.Rhythm, Guard.Pattern], guard => name.Equals($"{guard}", StringComparison.OrdinalIgnoreCase));
        if (request.Guard == Guard.Unspecified)
        {
            run.Refuse(_guard, name, "Choose one of rhythm, pattern, strain.");
        }
    }
}
