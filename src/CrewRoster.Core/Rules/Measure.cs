using CrewRoster.Core.Calendar;
using CrewRoster.Core.Model;

namespace CrewRoster.Core.Rules;

/// <summary>Which of a duty's times a rule adds up.</summary>
internal enum Measure
{
    Paid,
    Work,
    Night,
    Span,
}

internal static class Measures
{
    public static int Of(this Measure measure, Link link) => measure switch
    {
        Measure.Paid => link.Paid,
        Measure.Work => link.Work,
        Measure.Night => link.Night,
        _ => link.SignOff - link.SignOn,
    };

    public static int Of(this Measure measure, in DayTimes times) => measure switch
    {
        Measure.Paid => times.Paid,
        Measure.Work => times.Work,
        Measure.Night => times.Night,
        _ => times.SignOff - times.SignOn,
    };

    /// <summary>Its term in the catalogue.</summary>
    public static string Name(this Measure measure) => measure switch
    {
        Measure.Paid => "paid",
        Measure.Work => "work",
        Measure.Night => "night-work",
        _ => "span",
    };
}
