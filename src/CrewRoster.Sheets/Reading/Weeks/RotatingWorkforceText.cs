using System.Globalization;
using CrewRoster.Core.Model;
using CrewRoster.Core.Rules.Kinds;
using CrewRoster.Sheets.Reading.Files;
using CrewRoster.V1;
using Duty = CrewRoster.V1.Duty;

namespace CrewRoster.Sheets.Reading.Weeks;

/// <summary>
/// Reads the published text form of Rotating Workforce Scheduling: each shift as a duty on each weekday, with a count
/// and a class, and the limits as hard rules. Lines that start with # are comments.
/// </summary>
internal sealed class RotatingWorkforceText
{
    private const string DayOff = "-";
    private const int MostShifts = 50;
    private const int MostSequences = 100;
    private const double HardWeight = 5000;

    private readonly Queue<Cell[]> lines;
    private readonly Findings findings;

    private RotatingWorkforceText(IEnumerable<Cell[]> lines, Findings findings) => (this.lines, this.findings) = (new(lines), findings);

    /// <summary>Null unless the text opens as that form does, with three numbers on lines of their own and then a row of numbers.</summary>
    /// <exception cref="SheetException">It opens so, and has a fault.</exception>
    public static ImportSheetResponse? TryRead(string text, Findings findings)
    {
        var opening = Lines(text).Take(4).ToList();
        return opening is [[_], [_], [_], [_, _, ..]] && opening.SelectMany(line => line).All(cell => cell.Text.All(char.IsAsciiDigit))
            ? new RotatingWorkforceText(Lines(text).Take((2 * (MostShifts + MostSequences)) + 7), findings).Read()
            : null;
    }

    private static IEnumerable<Cell[]> Lines(string text)
    {
        using var reader = new StringReader(text);
        for (var row = 1; reader.ReadLine() is { } line; row++)
        {
            // No line of the form has more than seven values, and the eighth stands for the rest.
            var words = line.Split('#', 2)[0].Split((char[]?)null, Slot.Week + 1, StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
            if (words.Length > 0)
            {
                yield return [.. words.Select((word, column) => new Cell(row, column + 1, word))];
            }
        }
    }

    private ImportSheetResponse Read()
    {
        Number(Next(1, "the length of the schedule")[0], Slot.Week, Slot.Week);
        var employees = Number(Next(1, "the number of employees")[0], 1, InputLimits.Weeks);
        var shifts = Number(Next(1, "the number of shifts")[0], 1, MostShifts);
        findings.ThrowIfFaulty();
        int[][] demand = [.. Enumerable.Range(1, shifts).Select(shift => Array.ConvertAll(Next(Slot.Week, $"the demand for shift {shift}"), cell => Number(cell, 0, InputLimits.Weeks)))];
        var response = new ImportSheetResponse { Depot = new() { Grids = { new V1.WeekGrid { Weeks = employees } } }, Profile = new() { Name = "rotating-workforce" } };
        var names = new HashSet<string> { DayOff };
        foreach (var counts in demand)
        {
            ReadShift(counts, names, response);
        }

        var (off, work) = (Block(Next(2, "the fewest and most days off in a row")), Block(Next(2, "the fewest and most working days in a row")));
        response.Profile.Rules.Add(
        [
            Hard("work-min", new() { MinWorkingDays = new() { Days = work.Min } }),
            Hard("work-max", new() { MaxWorkingDays = new() { Days = work.Max } }),
            Hard("off-min", new() { MinRestBlock = new() { Days = off.Min } }),
            Hard("off-max", new() { MaxRestBlock = new() { Days = off.Max } }),
            .. Sequences(names, response),
        ]);
        if (lines.TryPeek(out var extra))
        {
            findings.Fault(extra[0], "This line comes after the last forbidden sequence.", "Count it among the sequences, or start it with #.");
        }

        findings.ThrowIfFaulty();
        return response.Duties.Count > 0 ? response : throw findings.Refusal("No shift is needed on any day.", "Give the employees that each shift needs.");
    }

    private void ReadShift(int[] counts, HashSet<string> names, ImportSheetResponse response)
    {
        var line = Next(5, "a shift's name, start, length, and fewest and most in a row");
        var (name, start, length, block) = (line[0].Text, Number(line[1], 0, Core.Model.Duty.MinutesPerDay - 1), Number(line[2], 1, Core.Model.Duty.MinutesPerDay), Block(line[3..]));
        if (!names.Add(name) || name is ForbiddenSequenceRule.Rest or ForbiddenSequenceRule.AnyDuty or Core.Rules.DutyChoice.AnyStandby)
        {
            findings.Fault(line[0], "This name is taken.", "Give the shift another.");
        }

        response.Duties.Add(counts.Index().Where(day => day.Item > 0).Select(day =>
            new Duty { Id = name, Class = name, SignOnMinute = start, SignOffMinute = start + length, Weekday = Weekday.Monday + day.Index, Count = day.Item }));
        if (counts.Any(count => count > 0))
        {
            response.Profile.Rules.Add(Hard($"{name}-run", new() { ClassRun = new() { Duties = new() { Class = name }, Min = block.Min, Max = block.Max } }));
        }
    }

    // A sequence with a shift that is never needed cannot occur, and no rule may name a class that no duty has.
    private IEnumerable<Rule> Sequences(HashSet<string> names, ImportSheetResponse response)
    {
        var counts = Array.ConvertAll(Next(2, "the numbers of forbidden sequences of two and of three days"), cell => Number(cell, 0, MostSequences));
        findings.ThrowIfFaulty();
        List<Cell[]> sequences = [.. counts.SelectMany((count, longer) => Enumerable.Range(0, count).Select(_ => Next(2 + longer, "a forbidden sequence")))];
        foreach (var unknown in sequences.SelectMany(cells => cells).Where(cell => !names.Contains(cell.Text)))
        {
            findings.Fault(unknown, "No shift has this name.", $"Give one of {string.Join(", ", names.Select(SheetFault.Quote))}.");
        }

        return sequences.Select(cells => Array.ConvertAll(cells, cell => cell.Text))
            .Where(items => items.All(item => item == DayOff || response.Duties.Any(duty => duty.Id == item)))
            .Select(items => Hard($"no {string.Join(' ', items)}", new() { ForbiddenSequence = new() { Items = { items.Select(item => item == DayOff ? ForbiddenSequenceRule.Rest : item) } } }))
            .DistinctBy(rule => rule.Id);
    }

    private static Rule Hard(string id, Rule rule)
    {
        (rule.Id, rule.Weight, rule.Hard) = (id, HardWeight, true);
        return rule;
    }

    private (int Min, int Max) Block(Cell[] cells)
    {
        var least = Math.Max(1, Number(cells[0], 0, InputLimits.RuleDays));
        return (least, Number(cells[1], least, InputLimits.RuleDays));
    }

    private int Number(Cell cell, int least, int most)
    {
        if (int.TryParse(cell.Text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) && number >= least && number <= most)
        {
            return number;
        }

        findings.Fault(cell, "This is out of range, or no whole number.", least == most ? $"Give {least}." : $"Give {least} to {most}.");
        return least;
    }

    private Cell[] Next(int values, string what)
    {
        if (!lines.TryDequeue(out var line))
        {
            throw findings.Refusal($"The Rotating Workforce instance ends before {what}.", "Check that the file is whole.");
        }

        if (line.Length != values)
        {
            findings.Fault(line[0], $"This line should hold {what}.", $"Give {Words.Count(values, "value")}, with spaces between.");
            findings.ThrowIfFaulty();
        }

        return line;
    }
}
