namespace CrewRoster.Core.Model;

/// <summary>The largest input that is accepted. Within these, no sum of times or penalties can overflow.</summary>
internal static class InputLimits
{
    public const int Duties = 2000;
    public const int Weeks = 2000;
    public const int WeekDuties = Weeks * Slot.Week;
    public const int Step = 8;
    public const int Groups = 200;
    public const int IdLength = 200;
    public const int DutyDays = 7;
    public const int DutyMinutes = DutyDays * Duty.MinutesPerDay;
    public const int WorkOverSpanMinutes = 180;
    public const int RestDays = 60;
    public const int DayTypes = 32;

    public const int Rules = 200;
    public const double Weight = 1e9;
    public const int RunLength = 12;
    public const int RuleDays = 60;
    public const int LongRuleDays = 366;
    public const int RuleMinutes = 1_000_000;
    public const int BandChanges = 64;
    public const int Stretches = 64;

    /// <summary>In hundredths. Penalties below it are exact as doubles, with room for the solvers' sums.</summary>
    public const long Penalty = 1L << 50;
}
