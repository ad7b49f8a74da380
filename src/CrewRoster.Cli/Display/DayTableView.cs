using CrewRoster.Core.Model;
using CrewRoster.V1;
using Duty = CrewRoster.V1.Duty;

namespace CrewRoster.Cli.Display;

/// <summary>The roster day by day, with each violation beside the day on which it starts.</summary>
internal static class DayTableView
{
    private const int MinutesPerDay = Core.Model.Duty.MinutesPerDay;

    public static TextTable Of(IEnumerable<Duty> duties, V1.Roster roster, Evaluation evaluation)
    {
        var byId = duties.ToDictionary(duty => duty.Id, StringComparer.Ordinal);
        var next = roster.Entries.Select((entry, i) => (entry.Day, Next: roster.Entries[(i + 1) % roster.Entries.Count]))
            .ToDictionary(pair => pair.Day, pair => pair.Next);
        var violations = evaluation.Violations.ToLookup(violation => violation.Day);
        var table = new TextTable(">Day", "Duty", "On", "Off", ">Paid", ">Rest", evaluation.Violations.Count > 0 ? "Violations" : "");
        foreach (var day in evaluation.Days)
        {
            Phrase[] cells = day.Kind switch
            {
                V1.DayKind.Duty => DutyCells(day.Day),
                V1.DayKind.Continuation => [new("~", Tone.Faint), "", "", "", ""],
                _ => [new("S", Tone.Good), "", "", "", ""],
            };
            var notes = violations[day.Day].OrderByDescending(violation => violation.Hard).Select(Note).ToList();
            table.Add([new(Format.Whole(day.Day), Tone.Faint), .. cells, .. notes.Take(1)]);
            notes.Skip(1).ToList().ForEach(note => table.Add("", "", "", "", "", "", note));
        }

        return table;

        Phrase[] DutyCells(int day)
        {
            var (duty, after) = (byId[evaluation.Days[day - 1].DutyId], next[day]);
            var signOff = DutyDefaults.SignOff(duty.SignOnMinute, duty.SignOffMinute);
            var paid = duty.HasPaidMinutes ? duty.PaidMinutes : duty.HasWorkMinutes ? duty.WorkMinutes : signOff - duty.SignOnMinute;
            var daysApart = after.Day > day ? after.Day - day : after.Day + roster.CycleDays - day;
            var rest = (daysApart * MinutesPerDay) + byId[after.DutyId].SignOnMinute - signOff;
            return [new(duty.Id, Tone.Strong), Words.Clock(duty.SignOnMinute), SignOff(signOff), Words.Hours(paid), Words.Hours(rest)];
        }
    }

    private static string SignOff(int minute)
    {
        var midnights = (minute - 1) / MinutesPerDay;
        return Words.Clock(minute - (midnights * MinutesPerDay)) + (midnights > 0 ? $"+{midnights}" : "");
    }

    private static Phrase Note(Violation violation) => violation.Hard
        ? new Phrase("HARD: " + violation.Message, Tone.Bad)
        : new Phrase(violation.Message, Tone.Caution);
}
