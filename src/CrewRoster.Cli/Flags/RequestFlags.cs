using System.CommandLine;
using CrewRoster.Cli.Files;
using CrewRoster.V1;

namespace CrewRoster.Cli.Flags;

/// <summary>Everything that makes a SolveRequest: FILE, and the flags that override it.</summary>
internal sealed class RequestFlags(bool improve)
{
    private readonly ProblemFlags _problem = new();
    private readonly SearchFlags _search = new();
    private readonly PinFlags _pins = new(improve);
    private readonly SheetFlags _sheet = new(hasColumns: true);

    public Argument File => _problem.File;

    public IEnumerable<FlagGroup> Groups => [_search, _problem, _pins, _sheet];

    public SolveRequest Read(Invocation run)
    {
        var files = new RequestFiles(_sheet.Read(run));
        var request = _problem.Read(run, files);
        _search.Apply(run, request);
        _pins.Apply(run, request, files);
        request.Improve |= improve;
        return request;
    }
}
