using CrewRoster.Core.Model;
using CrewRoster.Solvers.Genetic.Support;

namespace CrewRoster.Solvers.Genetic.Costs;

/// <summary>
/// Numbers each duty with each count of rest days that it may have. A duty's variants are consecutive,
/// so one more rest day is the next variant. With fixed rest days, a variant is just the duty's index.
/// </summary>
internal sealed class DutyVariants
{
    private readonly Dictionary<string, int> _indexById;
    private readonly Flat<int> _first;
    private readonly Flat<int> _dutyOf;
    private readonly Flat<(short Days, short RestDays, int Kind)> _cells;

    public DutyVariants(Problem problem)
    {
        DutyCount = problem.Links.Count;
        _indexById = Enumerable.Range(0, problem.Links.Count).ToDictionary(duty => problem.Links[duty].Id, StringComparer.Ordinal);
        _first = new Flat<int>(DutyCount + 1);
        var all = new List<Link>();
        var dutyOf = new List<int>();
        foreach (var (index, duty) in problem.Links.Index())
        {
            var range = problem.RestRanges?[index] ?? new RestRange(duty.RestDays, duty.RestDays);
            for (var rest = range.Min; rest <= range.Max; rest++)
            {
                all.Add(rest == duty.RestDays ? duty : duty with { RestDays = rest });
                dutyOf.Add(index);
            }

            _first[index + 1] = all.Count;
        }

        All = [.. all];
        _dutyOf = new Flat<int>([.. dutyOf]);
        _cells = new(Array.ConvertAll(All, link => ((short)link.Days, (short)link.RestDays, KindOf(link))));
        Own = Encode(problem.Links) ?? throw new ArgumentException("A duty's rest days are outside its range.", nameof(problem));
    }

    public int DutyCount { get; }

    public Link[] All { get; }

    /// <summary>Each duty with the rest days that it came with.</summary>
    public int[] Own { get; }

    public bool RestDaysMove => All.Length > DutyCount;

    /// <summary>A number above 0 that duties share if one can take the other's cells in a pattern.</summary>
    public static int KindOf(Link link) => (link.Duty.Class.Letter << 8) + link.Days;

    public int KindOf(int variant) => _cells[variant].Kind;

    public int DaysOf(int variant) => _cells[variant].Days;

    public int RestOf(int variant) => _cells[variant].RestDays;

    public int CellsOf(int variant) => DaysOf(variant) + RestOf(variant);

    public int DutyOf(int variant) => _dutyOf[variant];

    public int IndexOf(Link link) => _indexById[link.Id];

    /// <summary>Null when the duty may not have so many rest days.</summary>
    public int? With(int duty, int restDays) => _first[duty] + restDays - RestOf(_first[duty]) is var variant && Allows(duty, variant) ? variant : null;

    public bool Allows(int duty, int variant) => variant >= _first[duty] && variant < _first[duty + 1];

    /// <summary>Null when the roster's rest days are not ones that the problem allows.</summary>
    public int[]? Encode(IReadOnlyList<Link> roster)
    {
        var variants = new int[roster.Count];
        foreach (var (place, link) in roster.Index())
        {
            if (With(IndexOf(link), link.RestDays) is not { } variant)
            {
                return null;
            }

            variants[place] = variant;
        }

        return variants;
    }

    public Link[] Decode(int[] variants) => Array.ConvertAll(variants, variant => All[variant]);
}
