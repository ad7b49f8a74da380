using System.Globalization;

namespace CrewRoster.Reports.Holidays;

/// <summary>The days off of 관공서의 공휴일에 관한 규정, apart from Sundays.</summary>
internal static class KoreanHolidays
{
    public const int FirstYear = 2018;

    /// <summary>Where .NET's lunar tables end.</summary>
    public const int LastYear = 2050;

    private const int Never = int.MaxValue;

    private static readonly KoreanLunisolarCalendar Moon = new();

    /// <summary>Presidential elections and days off by decree, which no rule foretells.</summary>
    private static readonly DateOnly[] Declared =
        [new(2020, 8, 17), new(2022, 3, 9), new(2023, 10, 2), new(2024, 10, 1), new(2025, 1, 27), new(2025, 6, 3)];

    public static IEnumerable<DateOnly> In(int year)
    {
        var named = Named(year).OrderBy(holiday => holiday.Date).ToList();
        var dates = named.Select(holiday => holiday.Date).ToHashSet();
        foreach (var day in named.GroupBy(holiday => holiday.Date).Where(day => day.Any(holiday => IsMadeUpFor(holiday, day.Count()))))
        {
            var substitute = day.Key;
            while (substitute.DayOfWeek is DayOfWeek.Saturday or DayOfWeek.Sunday || !dates.Add(substitute))
            {
                substitute = substitute.AddDays(1);
            }
        }

        return [.. dates, .. Election(year, dates), .. Declared.Where(date => date.Year == year)];
    }

    private static IEnumerable<Holiday> Named(int year) =>
    [
        new(new(year, 1, 1), Never),
        .. ThreeDaysAround(Lunar(year, 1, 1)),
        new(new(year, 3, 1), 2021),
        new(Lunar(year, 4, 8), 2023),
        new(new(year, 5, 5), FirstYear),
        new(new(year, 6, 6), Never),
        new(new(year, 8, 15), 2021),
        .. ThreeDaysAround(Lunar(year, 8, 15)),
        new(new(year, 10, 3), 2021),
        new(new(year, 10, 9), 2021),
        new(new(year, 12, 25), 2023),
        .. year >= 2026 ? [new(new(year, 5, 1), 2026), new(new(year, 7, 17), 2026)] : Array.Empty<Holiday>(),
    ];

    /// <summary>Seollal and Chuseok, for which a Saturday is not made up.</summary>
    private static IEnumerable<Holiday> ThreeDaysAround(DateOnly feast) =>
        Enumerable.Range(-1, 3).Select(offset => new Holiday(feast.AddDays(offset), FirstYear, SaturdayToo: false));

    private static bool IsMadeUpFor(Holiday holiday, int holidaysThatDay) => holiday.Date.Year >= holiday.SubstitutedSince
        && (holidaysThatDay > 1 || holiday.Date.DayOfWeek == DayOfWeek.Sunday || (holiday.SaturdayToo && holiday.Date.DayOfWeek == DayOfWeek.Saturday));

    /// <summary>.NET numbers a leap month like any other, so the months after it are one higher.</summary>
    private static DateOnly Lunar(int year, int month, int day)
    {
        var leap = Moon.GetLeapMonth(year);
        return DateOnly.FromDateTime(Moon.ToDateTime(year, leap > 0 && leap <= month ? month + 1 : month, day, 0, 0, 0, 0));
    }

    /// <summary>
    /// The Assembly and local councils are elected in turn every other year, on the first Wednesday from 50 or 30 days
    /// before their terms end. One on or beside a holiday is put off a week (공직선거법 제34조).
    /// </summary>
    private static IEnumerable<DateOnly> Election(int year, HashSet<DateOnly> holidays)
    {
        var earliest = year % 4 == 0 ? new DateOnly(year, 4, 9) : new DateOnly(year, 5, 31);
        var day = earliest.AddDays((DayOfWeek.Wednesday - earliest.DayOfWeek + 7) % 7);
        return year % 2 == 1 ? [] : [holidays.Overlaps([day.AddDays(-1), day, day.AddDays(1)]) ? day.AddDays(7) : day];
    }

    /// <summary>From the year <paramref name="SubstitutedSince"/>, one lost to a weekend or another holiday gives the next working day off.</summary>
    private sealed record Holiday(DateOnly Date, int SubstitutedSince, bool SaturdayToo = true);
}
