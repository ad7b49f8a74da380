using CrewRoster.Core.Model;
using PublicHoliday;

namespace CrewRoster.Reports.Holidays;

/// <summary>A country's public holidays, by its ISO 3166 code and perhaps a region's.</summary>
internal static class CountryHolidays
{
    private static readonly string[] CanadianProvinces = ["AB", "BC", "MB", "NB", "NL", "NS", "NT", "NU", "ON", "PE", "QC", "SK", "YT"];

    private static readonly Dictionary<string, UKBankHoliday.UkCountries> BritishCountries = new()
    {
        ["ENG"] = UKBankHoliday.UkCountries.England,
        ["WLS"] = UKBankHoliday.UkCountries.Wales,
        ["SCT"] = UKBankHoliday.UkCountries.Scotland,
        ["NIR"] = UKBankHoliday.UkCountries.NorthernIreland,
    };

    /// <exception cref="FormatException">The code is not known, or not for those years.</exception>
    public static IEnumerable<DateOnly> Of(string code, int[] years)
    {
        var parts = code.Trim().ToUpperInvariant().Split('-', 2);
        if (parts is ["KR"])
        {
            return Array.TrueForAll(years, year => year is >= KoreanHolidays.FirstYear and <= KoreanHolidays.LastYear)
                ? years.SelectMany(KoreanHolidays.In)
                : throw new FormatException($"KR is known from {KoreanHolidays.FirstYear} to {KoreanHolidays.LastYear}; give a list of dates.");
        }

        var country = parts[0] == "UK" ? "GB" : parts[0];
        var calendar = parts is [_, var region] ? Region(country, region) : Country(country);
        try
        {
            var dates = years.SelectMany(year => In(calendar, year)).ToHashSet();
            return country == "JP" ? [.. dates, .. BetweenTwo(dates)] : dates;
        }
        catch (ArgumentOutOfRangeException)
        {
            throw new FormatException($"The holidays of {country} are not known for those years; give a list of dates.");
        }
    }

    /// <summary>Where a holiday at a weekend is made up for on another day, both days count.</summary>
    private static IEnumerable<DateOnly> In(IPublicHolidays calendar, int year)
    {
        var observed = calendar.PublicHolidays(year);
        var moved = calendar.PublicHolidaysInformation(year).Where(holiday => holiday.IsPublic && observed.Contains(holiday.ObservedDate))
            .Select(holiday => holiday.HolidayDate).Where(date => date.DayOfWeek is DayOfWeek.Saturday or DayOfWeek.Sunday);
        return observed.Concat(moved).Select(DateOnly.FromDateTime);
    }

    /// <summary>国民の休日, such as 22 September 2026, which the package lacks.</summary>
    private static IEnumerable<DateOnly> BetweenTwo(HashSet<DateOnly> holidays) =>
        holidays.Where(date => holidays.Contains(date.AddDays(2))).Select(date => date.AddDays(1));

    private static IPublicHolidays Country(string code)
    {
        // The package also answers to PO, which is no ISO code.
        var known = Enum.GetNames<PublicHolidayCountryCode>().Select(name => name.ToUpperInvariant())
            .Append("KR").Except(["PO"]).Order().ToList();
        return known.Contains(code)
            ? PublicHolidayFactory.GetPublicHolidayForCountry(code)
            : throw new FormatException($"{Words.Quote(code)} is not a country whose holidays are known; give a list of dates, or one of {string.Join(", ", known)}.");
    }

    private static IPublicHolidays Region(string country, string region)
    {
        return country switch
        {
            "AU" => new AustraliaPublicHoliday { State = Named<AustraliaPublicHoliday.States>() },
            "CA" => new CanadaPublicHoliday(Among(CanadianProvinces)),
            "CH" => new SwitzerlandPublicHoliday { Canton = Named<SwitzerlandPublicHoliday.Cantons>() },
            "DE" => new GermanPublicHoliday { State = Named<GermanPublicHoliday.States>() },
            "GB" => new UKBankHoliday { UkCountry = BritishCountries[Among([.. BritishCountries.Keys])] },
            _ => throw new FormatException("Regions are known for AU, CA, CH, DE and GB; give the country alone, and a list of the other dates."),
        };

        T Named<T>()
            where T : struct, Enum =>
            Enum.Parse<T>(Among([.. Enum.GetNames<T>().Where(name => name.Length <= 3 && !name.Equals("ALL", StringComparison.OrdinalIgnoreCase))]));

        string Among(string[] regions) => regions.Contains(region)
            ? region
            : throw new FormatException($"{Words.Quote(region)} is not a region of {country}; give one of {string.Join(", ", regions)}.");
    }
}
