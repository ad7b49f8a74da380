namespace CrewRoster.Core.Calendar;

/// <summary>What a date is. A Sunday counts as a holiday, unless a duty has times for each.</summary>
internal enum DayType
{
    Weekday,
    Saturday,
    Sunday,
    Holiday,
}

/// <summary>The types of a date and the next.</summary>
internal readonly record struct DayPair(DayType Today, DayType Tomorrow)
{
    public const int Count = 16;

    public int Index => ((int)Today * 4) + (int)Tomorrow;

    public static DayPair At(int index) => new((DayType)(index / 4), (DayType)(index % 4));
}

/// <summary>The types of day that a calendar can have. Any date may be a public holiday, but the weekdays keep their order.</summary>
internal static class DayTypes
{
    public const int Week = 7;

    private static readonly (DayPair First, DayPair Second)[]?[] Sequences = new (DayPair, DayPair)[Week + 2][];

    public static DayType Of(DateOnly date, bool isPublicHoliday) => Of((int)date.DayOfWeek + Week - 1, isPublicHoliday);

    /// <summary>The type of the day so many days after a Monday.</summary>
    public static DayType Of(int daysFromMonday, bool isPublicHoliday) => isPublicHoliday
        ? DayType.Holiday
        : (daysFromMonday % Week) switch { 5 => DayType.Saturday, 6 => DayType.Sunday, _ => DayType.Weekday };

    /// <summary>All that two duties can meet when they sign on so many days apart, the plainest weeks first.</summary>
    public static (DayPair First, DayPair Second)[] Apart(int days)
    {
        // Only at one day apart do the two pairs share a date.
        var gap = days == 1 ? 1 : 2 + ((days - 2) % Week);
        return Sequences[gap] ??= [.. List(gap).Distinct()];
    }

    private static IEnumerable<(DayPair, DayPair)> List(int gap)
    {
        int[] dates = [.. new[] { 0, 1, gap, gap + 1 }.Distinct()];
        for (var holidays = 0; holidays < 1 << dates.Length; holidays++)
        {
            for (var first = 0; first < Week; first++)
            {
                DayType At(int date) => Of(first + date, ((holidays >> Array.IndexOf(dates, date)) & 1) == 1);
                yield return (new(At(0), At(1)), new(At(gap), At(gap + 1)));
            }
        }
    }
}
