using CrewRoster.Sheets.Reading.Values;
using CrewRoster.V1;

namespace CrewRoster.Sheets.Reading.Duties;

/// <summary>A sign-on and a sign-off, both in minutes from the midnight before sign-on.</summary>
internal sealed record Span(int On, int Off)
{
    public int Length => Off - On;

    /// <summary>Whether 9:12 to 9:48, say, is likelier to be 24:36 than 0:36 when something shows that it fills two days.</summary>
    public bool MayEndNextDay => Off < TimeText.Day && Length < (Off <= 18 * 60 ? 6 : 3) * 60;

    public Span DayLonger => new(On, Off + TimeText.Day);
}

/// <summary>The times and hours that a sheet gives, to be put in a duty or in one of its day types.</summary>
internal sealed record Timing(Span? Span, int? Work, int? Night, int? Paid)
{
    public void Fill(Duty duty)
    {
        if (Span is var (on, off))
        {
            (duty.SignOnMinute, duty.SignOffMinute) = (on, off);
            Set(Work, work => duty.WorkMinutes = work);
            Set(Night, night => duty.NightMinutes = night);
            Set(Paid, paid => duty.PaidMinutes = paid);
        }
    }

    public DayTypeTimes? On(string dayType)
    {
        if (Span is not var (on, off))
        {
            return null;
        }

        var times = new DayTypeTimes { DayType = dayType, SignOnMinute = on, SignOffMinute = off };
        Set(Work, work => times.WorkMinutes = work);
        Set(Night, night => times.NightMinutes = night);
        Set(Paid, paid => times.PaidMinutes = paid);
        return times;
    }

    private static void Set(int? minutes, Action<int> set)
    {
        if (minutes is { } given)
        {
            set(given);
        }
    }
}
