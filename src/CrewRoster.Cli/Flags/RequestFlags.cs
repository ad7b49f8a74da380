using System.CommandLine;
using CrewRoster.Cli.Files;
using CrewRoster.V1;

namespace CrewRoster.Cli.Flags;

/// <summary>Everything that makes a SolveRequest: FILE, and the flags that override it.</summary>
internal sealed class RequestFlags(bool improve, bool mayImprove = false, bool isCurve = false)
{
    private readonly ProblemFlags _problem = improve ? new("The roster in use, if not FILE's own order") : new();
    private readonly SearchFlags _search = new();
    private readonly PinFlags _pins = new(hasSize: !improve && !isCurve);
    private readonly GuardFlags? _guard = improve || mayImprove ? new() : null;
    private readonly GroupFlags _groups = new(solves: !improve, improves: improve || mayImprove);
    private readonly SheetFlags _sheet = new(hasColumns: true);

    public Argument File => _problem.File;

    public IEnumerable<FlagGroup> Groups => new FlagGroup?[] { _guard, _search, _problem, _pins, _groups, _sheet }.OfType<FlagGroup>();

    public SolveRequest Read(Invocation run)
    {
        var files = new RequestFiles(_sheet.Read(run));
        var request = _problem.Read(run, files);
        _search.Apply(run, request);
        _pins.Apply(run, request);
        _groups.Apply(run, request);
        _guard?.Apply(run, request);
        request.Improve |= improve;
        return request;
    }
}
