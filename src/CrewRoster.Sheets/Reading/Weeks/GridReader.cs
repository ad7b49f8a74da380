using System.Text.RegularExpressions;
using CrewRoster.Core.Text;
using CrewRoster.Sheets.Reading.Files;
using CrewRoster.Sheets.Reading.Layout;
using CrewRoster.Sheets.Reading.Values;

namespace CrewRoster.Sheets.Reading.Weeks;

/// <summary>Turns a grid of weeks into the entries of a table with a row for each day, whose cells keep their places.</summary>
internal sealed partial class GridReader(WeekGrid grid, Findings findings)
{
    private static readonly Field[] ListFields = [Field.Id, Field.SignOn, Field.SignOff, Field.Work, Field.Night, Field.Paid, Field.Class, Field.Groups];

    private readonly Columns columns = new(
        new Header(new Line(1), ListFields.Concat([Field.Weekday, grid.IsList ? Field.Count : Field.Week]).ToDictionary(field => (int)field, field => new Heading(field))),
        findings);

    private readonly List<Entry> entries = [];

    public List<Entry> Read(string caption)
    {
        var groups = new GridGroups(grid, caption, findings);
        foreach (var rows in Rows(groups))
        {
            var (group, first) = groups.Place(rows[0]);
            if (entries.Count + grid.Days.Count > ReadLimits.Rows)
            {
                throw ReadLimits.TooLarge(findings.File, $"The grid has more days than the limit of {ReadLimits.Rows:N0}.");
            }

            foreach (var (index, day) in grid.Days.Index())
            {
                var line = new Line(rows[0].Number, rows[0].IsColumn);
                var here = rows[0][day.Positions[0]] with { Kind = CellKind.Text };
                line[(int)Field.Weekday] = here with { Raw = Weekdays.NameOf(day.Weekday) };
                line[(int)Field.Week] = here with { Raw = $"{first + (index / Weekdays.Week)}" };
                Fill(line, rows, day);
                if (!grid.IsList || FillFromList(line, rows[0], day))
                {
                    entries.Add(new Entry(columns, line) { Group = group });
                }
            }
        }

        return groups.Named(entries);
    }

    /// <summary>Each week's lines. Where the first takes several, as with ids over times, those with no number belong to the one above.</summary>
    private IEnumerable<List<Line>> Rows(GridGroups groups)
    {
        List<Line> week = [];
        var isTall = grid.Label > 0 && grid.Lines is [_, var second, ..] && second[grid.Label] is { IsBlank: true } or { IsMerged: true };
        foreach (var line in grid.Lines)
        {
            var label = line[grid.Label];
            if (isTall && week.Count > 0 && (label.IsBlank || label.IsMerged) && line.Number == week[^1].Number + 1)
            {
                week.Add(line);
                continue;
            }

            if (week.Count > 0)
            {
                yield return week;
            }

            week = WhySkipped(line) is { } reason ? Skip(line, reason) : [line];
        }

        if (week.Count > 0)
        {
            yield return week;
        }

        List<Line> Skip(Line line, string reason)
        {
            if (!groups.TakeCaption(line))
            {
                findings.Warn("LINES_SKIPPED", line.Cells[0], ("line", line.Name), ("reason", new Message($"sheet.skipped.{reason}")));
            }

            return [];
        }
    }

    private string? WhySkipped(Line line)
    {
        bool Repeats(Line? header) => header is not null && grid.Days.TrueForAll(
            day => line[day.Positions[0]].Text is { Length: > 0 } text && (text == header[day.Positions[0]].Text || Weekdays.Named(text.Split()[0]) == day.Weekday));
        var label = line[grid.Label];
        var isNumbered = int.TryParse(Folding.Fold(label.Text), out _);
        var hasDays = grid.Days.Exists(day => day.Positions.Exists(position => !line[position].IsBlank));
        var isTimed = line.Cells.Any(cell => TimeRanges.Find(cell.Text) is not null || Markers.IsWeekRest(cell.Text));
        var hasHeadings = line.Cells.Count(cell => Heading.Parse(cell.Text).Field == Field.SignOn) >= grid.Days.Count;
        return Repeats(grid.Header) || Repeats(grid.SecondLine) || hasHeadings ? "header"
            : Markers.IsTotal(line.Cells[0].Text) ? "total"
            : line.Cells.Count == 1 && !isNumbered && !(grid.Label == 0 && isTimed) ? "note"
            : !isNumbered && (!hasDays || (grid.Label > 0 && label.IsBlank && !isTimed)) ? "other"
            : null;
    }

    private static void Fill(Line line, List<Line> rows, DayColumns day)
    {
        if (day.Fields.TryGetValue(Field.SignOn, out var start) && day.Fields.ContainsKey(Field.SignOff))
        {
            var blank = rows[0][start] with { Raw = "", Kind = CellKind.Text };
            Array.ForEach(ListFields, field => line[(int)field] = day.Fields.TryGetValue(field, out var position) ? rows[0][position] : blank);

            // With no header to say so, the id is in the first column that is left.
            if (!day.Fields.ContainsKey(Field.Id) && day.Positions.Except(day.Fields.Values).Select(position => rows[0][position]).FirstOrDefault() is { } other)
            {
                line[(int)Field.Id] = other with { Raw = IdIn(other.Text) };
            }

            return;
        }

        var cells = (from row in rows
                     from position in day.Positions
                     where !day.Fields.Any(field => field.Value == position && field.Key is Field.Work or Field.Night or Field.Paid or Field.Ignored)
                     where row[position] is { IsBlank: false } cell && (row == rows[0] || !cell.IsMerged)
                     select row[position]).ToList();
        var whole = cells.Find(cell => cell.Kind is CellKind.Broken or CellKind.Date)
            ?? rows[0][day.Positions[0]] with { Raw = string.Join('\n', cells.Select(cell => cell.Text)), Kind = CellKind.Text };
        var (on, off, rest) = TimeRanges.Find(whole.Raw) ?? (TimeRanges.HasTime(whole.Raw) ? (whole.Raw, "", "") : ("", "", whole.Raw));
        line[(int)Field.Id] = whole with { Raw = IdIn(rest) };
        (line[(int)Field.SignOn], line[(int)Field.SignOff]) = (whole with { Raw = on }, whole with { Raw = off });
    }

    // In "08:28W 4202 SBY F22", the hours and the fatigue figure that comes with them are no part of the id.
    private static string IdIn(string text)
    {
        var words = text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).ToList();
        if (words.RemoveAll(Hours().IsMatch) > 0 && words.Count > 1 && Figure().IsMatch(words[^1]))
        {
            words.RemoveAt(words.Count - 1);
        }

        return string.Join(' ', words) is var id && id is ['(', .. var inner, ')'] ? inner : id.Trim(',', ':', '/', ' ');
    }

    /// <summary>In a list, a day's cell gives the duty's times, or how many run, or a tick. False if none does.</summary>
    private bool FillFromList(Line line, Line row, DayColumns day)
    {
        var (mark, hasOwnTimes) = (line[(int)Field.Id], Markers.IsTime(line[(int)Field.SignOn]));
        foreach (var field in ListFields.Where(field => grid.Shared.ContainsKey(field) && !day.Fields.ContainsKey(field) && !(hasOwnTimes && field is Field.SignOn or Field.SignOff)))
        {
            line[(int)field] = row[grid.Shared[field]];
        }

        var isTick = Folding.Fold(mark.Text) is "x" or "o" or "y" or "yes" or "true" or "✓" or "✔" or "○" or "●" or "〇";
        line[(int)Field.Count] = hasOwnTimes || isTick ? mark with { Raw = "" } : mark;
        return hasOwnTimes || isTick || !(mark.IsBlank || Markers.IsWeekRest(mark.Text) || Markers.IsNotRunning(mark.Text) || Folding.Fold(mark.Text) is "0" or "n" or "no" or "false");
    }

    [GeneratedRegex(@"^\(?[0-9]{1,2}:[0-9]{2}[A-Za-z]?\)?$")]
    private static partial Regex Hours();

    [GeneratedRegex("^F[0-9.]+$")]
    private static partial Regex Figure();
}
