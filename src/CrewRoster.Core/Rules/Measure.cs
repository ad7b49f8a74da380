using CrewRoster.Core.Model;

namespace CrewRoster.Core.Rules;

/// <summary>Which of a duty's times a rule adds up.</summary>
internal enum Measure
{
    Paid,
    Work,
    Night,
}

internal static class Measures
{
    public static int Of(this Measure measure, Duty duty) => measure switch
    {
        Measure.Work => duty.Work,
        Measure.Night => duty.Night,
        _ => duty.Paid,
    };

    public static string Noun(this Measure measure) => measure switch
    {
        Measure.Work => "work",
        Measure.Night => "night work",
        _ => "paid time",
    };
}
