namespace CrewRoster.Sheets.Reading.Layout;

/// <summary>What a column holds.</summary>
internal enum Field
{
    Unknown,
    Ignored,
    Day,
    Id,
    SignOn,
    SignOff,

    /// <summary>Both times in one cell.</summary>
    Times,

    /// <summary>These three are a train's times, and may be repeated for each leg of a duty.</summary>
    Departure,
    Arrival,
    Route,
    Work,
    Night,
    Paid,
    Days,
    RestDays,
    Kind,
    DayType,
    Class,
    Group,
    Groups,
    Week,
    Weekday,
    Count,

    /// <summary>These three speak for the whole depot.</summary>
    SaturdayAs,
    WeekStarts,
    Step,
}
