using System.Text;
using CrewRoster.Core.Model;
using CrewRoster.Messages.Mapping;

namespace CrewRoster.Reports.Tables;

/// <summary>A cycle written as its classes' letters, with the key to them.</summary>
internal static class PatternTable
{
    public static Table Of(RosterReport report, CycleReport cycle)
    {
        var classes = EvaluationMapper.Classes(cycle.Cycle).Select(each => $"{Key(each.Letter, Shown.Class(each.Name, report.Language))} ({each.Duties})");
        var pattern = cycle.Cycle.Pattern();
        List<Row> rows = [Line("pattern.classes", string.Join(", ", classes)), Line("pattern.title", Spaced(pattern))];
        if (cycle.Before is { Pattern: { Length: > 0 } inUse })
        {
            // Turned as the changed cells are counted, so that the two lines can be compared.
            var first = (int)((Math.Max(cycle.Changes?.FirstDayInUse ?? 1, 1L) - 1) % inUse.Length);
            var turned = inUse[first..] + inUse[..first];
            rows.Add(Line("pattern.in-use", turned == pattern ? report.Say("pattern.same") : Spaced(turned)));
        }

        return new(report.Say("pattern.section"), [], rows);

        Row Line(string key, string text) => new([report.Say(key), Cell.Prose(text)]);

        string Spaced(string letters) => report.IsWeekly
            ? string.Join(' ', WeekTable.FromWeekStart(cycle, letters.ToCharArray()).Chunk(Slot.Week).Select(week => new string(week)))
            : InStretches(letters);
    }

    private static string Key(string letter, string name) => name == letter ? name : $"{letter} {name}";

    /// <summary>A space after each block of rest days shows the stretches, and lets the line fold.</summary>
    private static string InStretches(string pattern)
    {
        var text = new StringBuilder();
        for (var day = 0; day < pattern.Length; day++)
        {
            var opens = day > 0 && pattern[day - 1] == DutyClass.RestLetter && pattern[day] != DutyClass.RestLetter;
            text.Append(opens ? " " : "").Append(pattern[day]);
        }

        return text.ToString();
    }
}
