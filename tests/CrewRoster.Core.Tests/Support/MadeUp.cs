using System.Globalization;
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

    public static Duty Duty(string id, string on = "9:00", string off = "17:00",
        int rest = 0, int? night = null, int? paid = null) =>
        DutyDefaults.Complete(id, Minutes(on), Minutes(off), night: night, paid: paid, restDays: rest);

    /// <summary>Duties 1, 2, … from a day table: d is a day duty, N~ an overnight one and S a rest day.</summary>
    public static Duty[] Table(string cells) =>
    [
        .. cells.Replace("d", " d").Replace("N", " N").Split(' ', StringSplitOptions.RemoveEmptyEntries).Select((text, i) =>
            Duty($"{i + 1}", text[0] == 'N' ? "22:00" : "9:00",
                text[0] == 'N' ? "6:00" : "17:00", text.Count(cell => cell == 'S'))),
    ];

    public static Rule Paper(string id) => Profiles.Paper.Single(rule => rule.Id == id);

    /// <summary>The penalty of the check at the first duty, in points.</summary>
    public static decimal Cost(this Rule rule, params Duty[] ahead) => rule.Weight * rule.Times(ahead) / 100m;

    public static IReadOnlyList<Violation> Violations(this Rule rule, params Duty[] cycle) =>
        Evaluator.Evaluate(cycle, [rule]).Violations;
}
