using static CrewRoster.Core.Calendar.DayTypeNames;

namespace CrewRoster.Core.Calendar;

/// <summary>Which times a Saturday has.</summary>
internal enum Saturdays
{
    AsGiven,
    AsHolidays,
    AssumedHolidays,
}

/// <summary>A duty's times on other types of day, and which of them apply on a date.</summary>
internal sealed class Timetable : IEquatable<Timetable>
{
    private readonly DayTimes[] given;
    private readonly DayTimes?[] byDays = new DayTimes?[DayPair.Count];

    public Timetable(IEnumerable<DayTimes> times, Saturdays saturdays = Saturdays.AsGiven)
    {
        (given, Saturdays) = ([.. times], saturdays);
        var names = Array.ConvertAll(given, times => Find(times.Name));
        Anytime = [.. given.Where((times, i) => names[i] is null && times.Runs)];
        EarliestSignOn = given.Where(times => times.Runs).Select(times => times.SignOn).DefaultIfEmpty(int.MaxValue).Min();
        LatestSignOff = given.Select(times => times.SignOff).DefaultIfEmpty().Max();
        for (var index = 0; index < DayPair.Count; index++)
        {
            var found = Preferred(DayPair.At(index)).Select(name => Array.IndexOf(names, name)).FirstOrDefault(i => i >= 0, -1);
            byDays[index] = found < 0 ? null : given[found];
        }
    }

    public ReadOnlySpan<DayTimes> Given => given;

    /// <summary>Times under names that the calendar does not know. The worst case takes them to be possible on any date.</summary>
    public DayTimes[] Anytime { get; }

    public Saturdays Saturdays { get; }

    public int EarliestSignOn { get; }

    public int LatestSignOff { get; }

    /// <summary>How a depot with these day types counts Saturday, when it does not say.</summary>
    public static Saturdays SaturdaysOf(IEnumerable<string> dayTypes)
    {
        string[] known = [.. dayTypes.Distinct().Select(Find).OfType<string>()];
        return Array.Exists(known, name => name.Contains(Saturday)) ? Saturdays.AsGiven
            : known.Contains(Weekend) ? Saturdays.AsHolidays
            : Array.Exists(known, IsPair) ? Saturdays.AssumedHolidays
            : Saturdays.AsGiven;
    }

    /// <summary>Null when the duty's own times apply.</summary>
    public DayTimes? On(DayPair days) => byDays[days.Index];

    public bool Equals(Timetable? other) => other is not null && Saturdays == other.Saturdays && Given.SequenceEqual(other.Given);

    public override bool Equals(object? obj) => Equals(obj as Timetable);

    public override int GetHashCode() => HashCode.Combine(EarliestSignOn, LatestSignOff);

    // The pair comes before the day alone. A Saturday with no times of its own is a weekday.
    private string[] Preferred(DayPair days)
    {
        var (today, tomorrow) = (Counted(days.Today), Counted(days.Tomorrow));
        string[] pairs = [Pair(today, tomorrow), Pair(today, tomorrow == Saturday ? Weekday : tomorrow)];
        return (today, days.Today) switch
        {
            (Weekday, _) => [.. pairs, Weekday, Pair(Weekday, Weekday)],
            (Saturday, _) => [.. pairs, Saturday, Weekend, Pair(Weekday, Holiday), Weekday, Pair(Weekday, Weekday)],
            (_, DayType.Sunday) => [.. pairs, Sunday, Weekend, Holiday],
            (_, DayType.Saturday) => [.. pairs, Weekend, Holiday, Sunday],
            _ => [.. pairs, Holiday, Weekend, Sunday],
        };
    }

    private string Counted(DayType type) =>
        type == DayType.Weekday ? Weekday : type == DayType.Saturday && Saturdays == Saturdays.AsGiven ? Saturday : Holiday;
}
