using System.Globalization;
using CrewRoster.Core.Calendar;
using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;
using CrewRoster.Core.Scoring;

namespace CrewRoster.Core.Tests.Support;

/// <summary>Duties written as a planner would.</summary>
internal static class MadeUp
{
    public const int Hour = 60;

    public static int Minutes(string time) =>
        time.Split(':').Aggregate(0, (sum, part) => (sum * Hour) + int.Parse(part, CultureInfo.InvariantCulture));

    public static Link Duty(string id, string on = "9:00", string off = "17:00",
        int rest = 0, int? night = null, int? paid = null) =>
        new(DutyDefaults.Complete(id, Minutes(on), Minutes(off), night: night, paid: paid), rest);

    /// <summary>The duty with other times, each written as "saturday 9:00-19:00", or "holiday off" where it does not run.</summary>
    public static Link On(this Link link, params string[] dayTypes) => link.On(Saturdays.AsGiven, dayTypes);

    public static Link On(this Link link, Saturdays saturdays, params string[] dayTypes)
    {
        var times = dayTypes.Select(text => text.Split(' ')).Select(parts => parts[1].Split('-') is [var on, var off]
            ? DutyDefaults.Complete(link.Duty, parts[0], Minutes(on), Minutes(off))
            : DayTimes.NotRunning(parts[0]));
        return new(link.Duty with { Timetable = new(times, saturdays) }, link.RestDays);
    }

    /// <summary>Duties 1, 2, … from a day table: d is a day duty, w a standby, N~ an overnight duty and S a rest day.</summary>
    public static Link[] Table(string cells) =>
    [
        .. cells.Replace("d", " d").Replace("w", " w").Replace("N", " N").Split(' ', StringSplitOptions.RemoveEmptyEntries).Select((text, i) =>
            Duty($"{(text[0] == 'w' ? "SP" : "")}{i + 1}", text[0] == 'N' ? "22:00" : "9:00",
                text[0] == 'N' ? "6:00" : "17:00", text.Count(cell => cell == 'S'))),
    ];

    public static Rule Paper(string id) => Profiles.Paper.Single(rule => rule.Id == id);

    /// <summary>The penalty of the check at the first duty, in points.</summary>
    public static decimal Cost(this Rule rule, params Link[] ahead) => rule.Weight * rule.Times(ahead) / 100m;

    public static IReadOnlyList<Violation> Violations(this Rule rule, params Link[] cycle) =>
        [.. Evaluator.Evaluate(cycle, [rule]).Violations];
}
