using CrewRoster.Core.Model;

namespace CrewRoster.Core.Rules;

/// <summary>The duties that a rule is about: those that meet every condition given, on weekday times.</summary>
/// <param name="Class">A class's name, or <see cref="AnyStandby"/>.</param>
/// <param name="SignsOn">Where its sign-on lies.</param>
/// <param name="Touches">A part of the day in which it is on duty at all.</param>
/// <param name="MinSpanMinutes">The least time from sign-on to sign-off.</param>
internal sealed record DutyChoice(string Class = "", TimeBand? SignsOn = null, TimeBand? Touches = null, int MinSpanMinutes = 0)
{
    public const string AnyStandby = "standby";

    private readonly bool anyStandby = Class == AnyStandby;

    public static DutyChoice All { get; } = new();

    public string Class { get; } = Class;

    public bool Has(Link link) =>
        (anyStandby ? link.Duty.Class.IsStandby : Class.Length == 0 || Class == link.Duty.Class.Name)
        && link.SignOff - link.SignOn >= MinSpanMinutes
        && (SignsOn is null || (SignsOn.Contains(link.SignOn) && !link.Untimed))
        && Touches?.Overlap(link.SignOn, link.SignOff) != 0;

    /// <summary>What a sentence calls them: their class, or a term for those chosen by their times.</summary>
    public string Name => Class.Length > 0 ? Class : "chosen";
}
