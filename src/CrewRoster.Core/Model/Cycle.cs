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

    public RosterForm Form => links is [{ Duty.Slot: not null }, ..] ? RosterForm.Weeks : RosterForm.Days;

    /// <summary>Each crew works the cycle a day behind the last, or in a week roster a step of weeks behind.</summary>
    public int Crews => Form == RosterForm.Weeks ? Days / links[0].Duty.Slot!.Period : Days;

    /// <summary>0 for a daily cycle.</summary>
    public int Weeks => Form == RosterForm.Weeks ? Days / Slot.Week : 0;

    /// <summary>The rest days before the first duty, which belong to the last link. A week roster's day 1 is a Monday.</summary>
    public int Lead { get; private init; } = links is Cycle cycle ? cycle.Lead : links.FirstOrDefault()?.Duty.Slot?.Day ?? 0;

    public Link this[int index] => links[index];

    /// <summary>The week roster with these cells, from its first Monday. Null is a rest day, and some cell must hold a duty.</summary>
    public static Cycle OfCells(IReadOnlyList<Duty?> cells, string name = "")
    {
        int[] days = [.. Enumerable.Range(0, cells.Count).Where(day => cells[day] is not null)];
        int Next(int place) => place + 1 < days.Length ? days[place + 1] : days[0] + cells.Count;
        return new([.. days.Select((day, place) => new Link(cells[day]!, Next(place) - day - 1))], name) { Lead = days[0] };
    }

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
        for (int i = 0, day = 1 + Lead; i < days.Length; day += links[i++].Cells)
        {
            days[i] = day;
        }

        return days;
    }

    /// <summary>The cycle day by day. Every view and export is drawn from this.</summary>
    public IReadOnlyList<CycleDay> LayOut()
    {
        var days = new List<CycleDay>();
        days.AddRange(Enumerable.Range(1, Lead).Select(day => new CycleDay(day, DayKind.Rest, links[^1], links[0])));
        foreach (var (place, link) in links.Index())
        {
            for (var offset = 0; offset < link.Cells - (place == Count - 1 ? Lead : 0); offset++)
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

internal enum RosterForm
{
    /// <summary>Any duty may stand on any day, and crews are a day apart.</summary>
    Days,

    /// <summary>Each duty has its weekday, and crews are whole weeks apart.</summary>
    Weeks,
}

internal enum DayKind
{
    Duty,
    Continuation,
    Rest,
}
