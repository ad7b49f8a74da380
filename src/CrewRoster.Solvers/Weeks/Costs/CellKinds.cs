using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;

namespace CrewRoster.Solvers.Weeks.Costs;

/// <summary>Numbers the duties that a cell can hold. Those that the rules cannot tell apart share a number.</summary>
internal sealed class CellKinds
{
    public const int Rest = -1;

    /// <summary>Links with fewer rest days than this are made once.</summary>
    public const int UsualRests = 8;

    private readonly Duty[][] _members;
    private readonly Dictionary<Duty, int> _kindOf = [];
    private readonly Link[] _links;

    private CellKinds(IEnumerable<Duty> duties, Func<Duty, object> likeness)
    {
        _members = [.. duties.OrderBy(duty => (duty.Slot!.Day, duty.SignOn)).GroupBy(likeness).Select(kind => kind.ToArray())];
        _links = [.. _members.SelectMany(kind => Enumerable.Range(0, UsualRests).Select(rest => new Link(kind[0], rest)))];
        Period = _members[0][0].Slot!.Period;
        OnDay = [.. Enumerable.Range(0, Period).Select(day => Enumerable.Range(0, Count).Where(kind => DayOf(kind) == day).ToArray())];
        foreach (var (kind, members) in _members.Index())
        {
            Array.ForEach(members, duty => _kindOf[duty] = kind);
        }
    }

    public int Count => _members.Length;

    /// <summary>Whether the duties are many alike, so that flows of them suit the problem better than swaps do.</summary>
    public bool AreRepeated => 3 * Count <= 2 * _members.Sum(members => members.Length);

    /// <summary>The days from one crew to the next.</summary>
    public int Period { get; }

    /// <summary>For each day of the period, its kinds.</summary>
    public int[][] OnDay { get; }

    /// <summary>Each kind with each usual number of rest days.</summary>
    public IReadOnlyList<Link> UsualLinks => _links;

    public static CellKinds Of(IReadOnlyList<Link> links, IEnumerable<Rule> rules)
    {
        var tied = links.SelectMany(link => link.Duty.TiedTo).ToHashSet();
        var readsIds = rules.Any(rule => rule is PairRule { Reads: PairReading.Ids });
        return new(links.Select(link => link.Duty), duty => readsIds || tied.Contains(duty.Id) ? duty : duty with { Id = "" });
    }

    /// <summary>One kind for each day, as the rules see it that ask only which days are worked.</summary>
    public CellKinds ByDay() => new(_members.SelectMany(members => members), duty => duty.Slot!.Day);

    public IReadOnlyList<Duty> Members(int kind) => _members[kind];

    public int DayOf(int kind) => _members[kind][0].Slot!.Day;

    public Link LinkOf(int kind, int restDays) => restDays < UsualRests ? _links[(kind * UsualRests) + restDays] : new(_members[kind][0], restDays);

    public int[] CellsOf(Cycle cycle) => [.. cycle.LayOut().Select(day => day.Duty is { } duty ? _kindOf[duty] : Rest)];

    /// <summary>A duty keeps its cell in the roster in use where that has its kind. The others fill theirs from early to late.</summary>
    public Cycle CycleOf(ReadOnlySpan<int> cells, Cycle? inUse = null)
    {
        var duties = new Duty?[cells.Length];
        var left = Array.ConvertAll(_members, members => new Queue<Duty>(inUse is null ? members : []));
        foreach (var day in inUse?.LayOut().Where(day => day.Duty is not null) ?? [])
        {
            if (cells[day.Day - 1] == _kindOf[day.Duty!])
            {
                duties[day.Day - 1] = day.Duty;
            }
            else
            {
                left[_kindOf[day.Duty!]].Enqueue(day.Duty!);
            }
        }

        for (var cell = 0; cell < cells.Length; cell++)
        {
            duties[cell] ??= cells[cell] == Rest ? null : left[cells[cell]].Dequeue();
        }

        return Cycle.OfCells(duties, inUse?.Name ?? "");
    }
}
