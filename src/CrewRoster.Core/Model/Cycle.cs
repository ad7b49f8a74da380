using System.Collections;

namespace CrewRoster.Core.Model;

/// <summary>The links that one group of crews works, in order. The first follows the last.</summary>
internal sealed class Cycle(IEnumerable<Link> links, string name = "") : IReadOnlyList<Link>
{
    private readonly Link[] links = [.. links];

    /// <summary>The group's. Empty when the depot is one group.</summary>
    public string Name => name;

    public int Count => links.Length;

    public int Days => links.Sum(link => link.Cells);

    /// <summary>Each crew works the cycle a day behind the last.</summary>
    public int Crews => Days;

    public Link this[int index] => links[index];

    /// <summary>The links followed by so many more from their start, round again if need be.</summary>
    public static Link[] Unroll(IReadOnlyList<Link> cycle, int more)
    {
        var unrolled = new Link[cycle.Count + more];
        for (var i = 0; i < unrolled.Length; i++)
        {
            unrolled[i] = cycle[i % cycle.Count];
        }

        return unrolled;
    }

    public Cycle StartingAt(int first) => new([.. links[first..], .. links[..first]], name);

    /// <summary>The day on which each duty signs on, from 1.</summary>
    public int[] SignOnDays()
    {
        var days = new int[Count];
        for (int i = 0, day = 1; i < days.Length; day += links[i++].Cells)
        {
            days[i] = day;
        }

        return days;
    }

    /// <summary>The cycle day by day. Every view and export is drawn from this.</summary>
    public IReadOnlyList<CycleDay> LayOut()
    {
        var days = new List<CycleDay>();
        foreach (var (place, link) in links.Index())
        {
            for (var offset = 0; offset < link.Cells; offset++)
            {
                var kind = offset == 0 ? DayKind.Duty : offset < link.Days ? DayKind.Continuation : DayKind.Rest;
                days.Add(new(days.Count + 1, kind, link, links[(place + 1) % Count]));
            }
        }

        return days;
    }

    /// <summary>A letter for each day.</summary>
    public string Pattern() => string.Concat(LayOut().Select(day => day.Letter));

    public IEnumerator<Link> GetEnumerator() => ((IEnumerable<Link>)links).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

/// <summary>One cell of a cycle, from day 1. A rest day belongs to the link of the duty before it.</summary>
internal sealed record CycleDay(int Day, DayKind Kind, Link Link, Link Next)
{
    /// <summary>Null on a rest day.</summary>
    public Duty? Duty => Kind == DayKind.Rest ? null : Link.Duty;

    public char Letter => Kind switch
    {
        DayKind.Duty => Link.Duty.Class.Letter,
        DayKind.Continuation => DutyClass.ContinuationLetter,
        _ => DutyClass.RestLetter,
    };
}

internal enum DayKind
{
    Duty,
    Continuation,
    Rest,
}
