using System.CommandLine;
using System.Globalization;
using CrewRoster.V1;

namespace CrewRoster.Cli.Flags;

/// <summary>What the solver may change. Pins add to those of a request file.</summary>
internal sealed class PinFlags : FlagGroup
{
    private readonly Option<bool>? _moveRestDays;
    private readonly Option<string>? _crews;
    private readonly Option<string>? _weeks;
    private readonly Option<string[]> _keep;
    private readonly Option<string[]> _forbid;
    private readonly Option<string[]> _fixRest;
    private readonly Option<string[]> _fixDay;
    private readonly Option<string[]> _pattern;

    /// <param name="hasSize">Improve and curve always move rest days, and have their own way to say how many crews there are.</param>
    public PinFlags(bool hasSize)
        : base("Rest days and pins")
    {
        if (hasSize)
        {
            _moveRestDays = Switch("--move-rest-days", "Let the solver move rest days, keeping their total.");
            _crews = Once("--crews", "N", "Place as many rest days as make the cycle N days long.");
            _weeks = Once("--weeks", "N|fewest", "For duties with weekdays: the weeks of the grid. Default: those of FILE's grid, or else the fewest that can be legal.");
        }

        _keep = Repeated("--keep", "A,B,C", "Keep these duties together, in this order.");
        _forbid = Repeated("--forbid", "A,B", "Never put B straight after A.");
        _fixRest = Repeated("--fix-rest", "ID=N", "Give this duty exactly N rest days.");
        _fixDay = Repeated("--fix-day", "[GROUP:]WEEK:DAY", "In a week roster, leave this cell as it is, such as 3:Tue.");
        _pattern = Repeated("--pattern", "DDN~S,DN~S", "Give every stretch one of these patterns, moving rest days to suit.");
    }

    public void Apply(Invocation run, SolveRequest request)
    {
        if (_moveRestDays is not null && run.Value(_moveRestDays))
        {
            (request.RestDays ??= new RestDayPolicy()).Movable = true;
        }

        if (_crews is not null && run.Value(_crews) is { } range && range.Contains("..", StringComparison.Ordinal))
        {
            run.Refuse(_crews, range, "Give one number. A range is for 'crewroster curve', which does not run as a job.");
        }
        else if (_crews is not null)
        {
            run.IfNumber<int>(_crews, crews => (request.RestDays ??= new RestDayPolicy()).Crews = crews);
        }

        if (_weeks is not null && run.Value(_weeks) is { } weeks)
        {
            request.Weeks = int.TryParse(weeks, CultureInfo.InvariantCulture, out var number) ? number : 0;
            if (number <= 0 && weeks != "fewest")
            {
                run.Refuse(_weeks, weeks, "Give a number of weeks, or fewest.");
            }
        }

        var pins = request.Pins ?? new Pins();
        Add(run, _keep, pins.Sequences, Sequence, "Give two or more duty ids with commas between, such as 101,102.");
        Add(run, _forbid, pins.Forbidden, Succession, "Give two duty ids with a comma between, such as 101,102.");
        Add(run, _fixRest, pins.RestDays, RestDays, "Give a duty id and a number of days, such as 101=2.");
        Add(run, _fixDay, pins.Days, Day, "Give a week and a weekday, after the group if there are several, such as 3:Tue or main:3:Tue.");
        if (run.Values(_pattern).Length > 0)
        {
            pins.Pattern = new() { Stretches = { run.Values(_pattern).SelectMany(Ids) } };
        }

        request.Pins = pins.CalculateSize() > 0 ? pins : request.Pins;
    }

    private static void Add<T>(Invocation run, Option<string[]> flag, ICollection<T> pins, Func<string, T?> parse, string advice)
    {
        foreach (var text in run.Values(flag))
        {
            if (parse(text) is { } pin)
            {
                pins.Add(pin);
            }
            else
            {
                run.Refuse(flag, text, advice);
            }
        }
    }

    private static PinnedSequence? Sequence(string text) =>
        Ids(text) is [_, _, ..] ids ? new PinnedSequence { DutyIds = { ids } } : null;

    private static ForbiddenSuccession? Succession(string text) =>
        Ids(text) is [var from, var to] ? new ForbiddenSuccession { FromId = from, ToId = to } : null;

    private static PinnedRestDays? RestDays(string text) =>
        SplitAssignment(text) is var (id, value) && int.TryParse(value, CultureInfo.InvariantCulture, out var days)
            ? new PinnedRestDays { DutyId = id.Trim(), RestDays = days }
            : null;

    private static PinnedDay? Day(string text) =>
        text.Split(':') is [.. var group, var number, { Length: >= 3 } name] && short.TryParse(number, CultureInfo.InvariantCulture, out var week) && week > 0
        && Array.Find(Enum.GetValues<Weekday>(), day => day.ToString().StartsWith(name, StringComparison.OrdinalIgnoreCase)) is not Weekday.Unspecified and var weekday
            ? new PinnedDay { Group = string.Join(':', group), Day = ((week - 1) * 7) + (int)weekday }
            : null;

    private static string[] Ids(string text) =>
        text.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
}
