using CrewRoster.Core.Model;
using CrewRoster.V1;

namespace CrewRoster.Cli.Display;

/// <summary>Penalty by rule and the strain figures, beside those of an earlier roster if there is one.</summary>
internal sealed class ScoreTables(Evaluation now, Evaluation? earlier, string earlierTitle, string nowTitle)
{
    public TextTable Rules()
    {
        var table = earlier is null
            ? new TextTable("Rule", ">Times", ">Penalty")
            : new TextTable("Rule", ">Times", ">" + earlierTitle, ">Times", ">" + nowTitle, ">Change");
        var before = earlier?.RuleTotals.ToDictionary(total => total.RuleId, StringComparer.Ordinal);
        foreach (var total in now.RuleTotals)
        {
            var old = before?.GetValueOrDefault(total.RuleId) ?? new RuleTotal();
            var tone = total.Count == 0 ? Tone.Faint : total.Hard ? Tone.Bad : Tone.Plain;
            AddRule(table, new Phrase(total.RuleId + (total.Hard ? " (hard)" : ""), tone), old, total, tone);
        }

        AddRule(table, new Phrase("Total", Tone.Strong), Sum(earlier ?? now), Sum(now), Tone.Strong);
        return table;
    }

    public TextTable Strain()
    {
        var table = earlier is null ? new TextTable("Strain", ">") : new TextTable("Strain", ">" + earlierTitle, ">" + nowTitle, "");
        Add("Longest stretch without a rest day", strain => strain.LongestStretchDays, Days);
        Add("Most paid in seven days", strain => strain.MostPaidMinutesInSevenDays, Hours);
        Add("Shortest rest", strain => strain.ShortestRestMinutes, Hours, moreIsBetter: true);
        Add("Longest rest block", strain => strain.LongestRestBlockDays, Days);
        Add("Overnights without a rest day", strain => strain.OvernightsWithoutRestDay, count => Format.Whole(count));
        return table;

        void Add(string name, Func<Strain, int> figure, Func<int, string> show, bool moreIsBetter = false)
        {
            var value = figure(now.Strain);
            if (earlier is null)
            {
                table.Add(name, show(value));
                return;
            }

            var old = figure(earlier.Strain);
            var verdict = value > old == moreIsBetter ? new Phrase("better", Tone.Good) : new Phrase("worse", Tone.Caution);
            table.Add(name, show(old), show(value), value == old ? "" : verdict);
        }
    }

    private static string Days(int days) => Format.Count(days, "day");

    private static string Hours(int minutes) => Words.Hours(minutes);

    private static RuleTotal Sum(Evaluation evaluation) =>
        new() { Count = evaluation.RuleTotals.Sum(total => total.Count), Penalty = evaluation.Penalty };

    private static Phrase[] Cells(RuleTotal total, Tone tone) =>
        [new(Format.Whole(total.Count), tone), new(Format.Penalty(total.Penalty), tone)];

    private void AddRule(TextTable table, Phrase name, RuleTotal old, RuleTotal total, Tone tone)
    {
        var change = total.Penalty - old.Penalty;
        var difference = change switch
        {
            < 0 => new Phrase(Format.Penalty(change), Tone.Good),
            > 0 => new Phrase("+" + Format.Penalty(change), Tone.Caution),
            _ => new Phrase(""),
        };
        table.Add(earlier is null
            ? [name, .. Cells(total, tone)]
            : [name, .. Cells(old, old.Count == 0 ? Tone.Faint : Tone.Plain), .. Cells(total, tone), difference]);
    }
}
