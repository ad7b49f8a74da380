using CrewRoster.Core.Text;
using CrewRoster.Sheets.Reading.Duties;
using CrewRoster.Sheets.Reading.Files;
using CrewRoster.Sheets.Reading.Layout;
using CrewRoster.Sheets.Reading.Values;
using CrewRoster.V1;
using InputLimits = CrewRoster.Core.Model.InputLimits;

namespace CrewRoster.Sheets.Reading.Weeks;

/// <summary>A duty's entry and its weekdays from 0. In a roster it has one, in a week that runs from Monday.</summary>
internal sealed record WeekCell(Slot Slot, int[] Weekdays, int? Week);

/// <summary>A sheet with a weekday column: a roster if it gives weeks or runs day by day, and otherwise a list of duties.</summary>
internal sealed class WeekTable
{
    private readonly Sheet sheet;
    private readonly Findings findings;
    private readonly bool restsAreR;

    public WeekTable(Sheet sheet)
    {
        (this.sheet, findings) = (sheet, sheet.Findings);
        restsAreR = sheet.IsExported && sheet.Entries.Exists(entry => entry.Id.Text == "R");
        var weekdays = new Weekdays([.. sheet.Entries.Select(entry => entry[Field.Weekday].Text).Distinct()]);
        var days = sheet.Entries.Select(entry => (Entry: entry, Days: WeekdaysOf(entry, weekdays))).Where(day => day.Days.Length > 0).ToList();
        foreach (var group in days.GroupBy(day => day.Entry.Group))
        {
            Add(group.Key, [.. group]);
        }

        if (Depot.Grids.Count > 0 && Cells.Find(cell => cell.Week is null) is { } listed)
        {
            findings.Fault(listed.Slot.Entry[Field.Weekday], "This group does not run in whole weeks, though another does.", "Give every day of each week a line.");
        }
    }

    /// <summary>Those with a duty, by group and then in the order of their days.</summary>
    public List<WeekCell> Cells { get; } = [];

    /// <summary>The groups' weeks, and the day on which a week starts.</summary>
    public Depot Depot { get; } = new();

    private int[] WeekdaysOf(Entry entry, Weekdays weekdays)
    {
        var days = weekdays.Parse(entry[Field.Weekday].Text);
        if (days is null)
        {
            findings.Fault(entry[Field.Weekday], "This is not a day of the week.", "Write it as Tue, Mon-Fri, MTWTF-- or SX, or give --column HEADER=ignore.");
        }

        return days ?? [];
    }

    private void Add(string group, List<(Entry Entry, int[] Days)> days)
    {
        var weeks = days.Exists(day => !day.Entry[Field.Week].IsBlank) ? Numbered(days) : Counted(days);
        if (weeks is null)
        {
            Cells.AddRange(days.Where(day => !IsFree(day.Entry)).Select(day => new WeekCell(new Slot(day.Entry), day.Days, null)));
            return;
        }

        // A week that starts on Sunday keeps its sequence of days, so its Sunday closes the week before.
        var (first, length) = (FirstDay(days, weeks), weeks.Max() * Weekdays.Week);
        SortedList<int, Entry> byDay = [];
        foreach (var (entry, weekday, week) in days.Zip(weeks).SelectMany(each => each.First.Days.Select(day => (each.First.Entry, day, each.Second))))
        {
            var place = (((week - 1) * Weekdays.Week) + weekday - (first > 0 && weekday >= first ? Weekdays.Week : 0) + length) % length;
            if (!byDay.TryAdd(place, entry))
            {
                findings.Fault(entry[Field.Weekday], $"This day of week {week} is given already, in {byDay[place].Name}.", "Keep one, or add a group column.");
            }
        }

        AddDuties(byDay, length);
        Depot.Grids.Add(new V1.WeekGrid { Group = group, Weeks = weeks.Max() });
        Depot.WeekStarts = first == Weekdays.Sunday ? Weekday.Sunday : Depot.WeekStarts;
        if (first > 0)
        {
            findings.Warn("WEEKS_SHIFTED", null, ("weekday", new Message($"sheet.weekday.{first}")));
        }
    }

    private void AddDuties(SortedList<int, Entry> byDay, int length)
    {
        foreach (var (place, entry) in byDay.Where(day => !IsFree(day.Value)))
        {
            var slot = new Slot(entry);
            for (var later = 1; later < InputLimits.DutyDays && byDay.GetValueOrDefault((place + later) % length) is { } next && IsContinuation(next); later++)
            {
                slot.Continuations.Add(next);
            }

            Cells.Add(new WeekCell(slot, [place % Weekdays.Week], (place / Weekdays.Week) + 1));
        }
    }

    // The plain form's weeks run from Monday, in whatever order its rows are.
    private int FirstDay(List<(Entry Entry, int[] Days)> days, List<int> weeks)
    {
        var byWeek = days.Zip(weeks).GroupBy(each => each.Second, each => each.First.Days[0]).Select(week => week.ToList()).ToList();
        bool RunFrom(int first) => byWeek.TrueForAll(week => week.Select(day => (day - first + Weekdays.Week) % Weekdays.Week).ToList() is var places && places.SequenceEqual(places.Order()));
        return sheet.IsExported || !weeks.SequenceEqual(weeks.Order()) ? 0 : new[] { 0, Weekdays.Sunday, days[0].Days[0] }.FirstOrDefault(RunFrom);
    }

    // A week's number may stand on its first day alone.
    private List<int> Numbered(List<(Entry Entry, int[] Days)> days)
    {
        List<int> weeks = [];
        foreach (var cell in days.Select(day => day.Entry[Field.Week]))
        {
            var week = cell.IsBlank ? weeks.LastOrDefault() : WeekIn(cell);
            if (week is < 1 or > InputLimits.Weeks)
            {
                findings.Fault(cell, "This is not the number of a week.", $"Write a whole number from 1 to {InputLimits.Weeks}.");
            }

            weeks.Add(Math.Clamp(week, 1, InputLimits.Weeks));
        }

        if (Enumerable.Range(1, weeks.Max()).Except(weeks).FirstOrDefault() is > 0 and var empty)
        {
            findings.Warn("WEEK_NUMBERS.missing", days[weeks.FindIndex(week => week > empty)].Entry[Field.Week], ("week", empty));
        }

        return weeks;
    }

    // Such as 3, "Week 3" or "3주".
    private static int WeekIn(Cell cell) =>
        BareNumbers.Parse(cell with { Raw = cell.Text.Trim([.. cell.Text.Where(char.IsLetter)]) }) is { Value: var week } && week % 1 == 0 ? (int)week : 0;

    /// <summary>The weeks of a table that runs day by day, or null for a list.</summary>
    private List<int>? Counted(List<(Entry Entry, int[] Days)> days)
    {
        var stray = days.Where((day, index) => day.Days is not [var only] || only != (days[0].Days[0] + index) % Weekdays.Week).Select(day => day.Entry).FirstOrDefault();
        if (stray is null && days.Count % Weekdays.Week == 0)
        {
            return [.. days.Select((_, index) => (index / Weekdays.Week) + 1)];
        }

        if (days.Exists(day => IsFree(day.Entry)))
        {
            findings.Fault(
                (stray ?? days[^1].Entry)[Field.Weekday],
                stray is null ? $"The roster has {days.Count} days, which are not whole weeks." : "This is not the day after the one above it.",
                "Give every day of each week a line, or add a week column. If the days are not tied to weekdays, give --column HEADER=ignore.");
        }

        return null;
    }

    private static bool IsContinuation(Entry entry) => (Markers.Stated(entry[Field.Kind].Text) ?? Markers.KindOf(entry.Id.Text)) == CellRole.Continuation
        && !entry.Columns.Header.IsPlainWeeks;

    private bool IsFree(Entry entry)
    {
        var id = entry.Id.IsBlank ? entry.Clocks()[0].Text : entry.Id.Text;
        return IsContinuation(entry) || (!entry.HasTimes && (id is "" or "R" || (!restsAreR && (Markers.IsWeekRest(id) || (entry.Id.IsBlank && !id.Any(char.IsLetter))))));
    }
}
