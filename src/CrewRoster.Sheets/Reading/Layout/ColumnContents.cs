using CrewRoster.Core.Calendar;
using CrewRoster.Sheets.Reading.Files;
using CrewRoster.Sheets.Reading.Values;

namespace CrewRoster.Sheets.Reading.Layout;

/// <summary>Names the columns that a header alone cannot: 근무시간 may hold 8:30 or 9:00~17:30, and Day may hold 3 or Tue.</summary>
internal static class ColumnContents
{
    private const int SampleSize = 40;

    /// <summary>The first lines after a header, and others from all the way down.</summary>
    public static List<Line> Sample(IReadOnlyList<Line> lines, int first)
    {
        var stride = Math.Max(1, (lines.Count - first) / SampleSize);
        var offsets = Enumerable.Range(0, SampleSize).SelectMany(step => new[] { step, step * stride }).Distinct();
        return [.. offsets.Where(offset => first + offset < lines.Count).Select(offset => lines[first + offset])];
    }

    public static void Name(Dictionary<int, Heading> headings, Dictionary<int, Cell> headers, IReadOnlyList<Line> sample)
    {
        var columns = sample.SelectMany(line => line.Cells).ToLookup(cell => sample[0].IsColumn ? cell.Row : cell.Column);
        var hasTimes = headings.Values.Any(heading => heading.IsClock || (heading.IsTiming && heading.IsMapped));
        List<int> unnamedTimes = [];
        foreach (var position in headings.Keys.Where(position => !headings[position].IsMapped).ToList())
        {
            List<Cell> cells = [.. columns[position]];
            var (heading, header) = (headings[position], headers[position].Text);
            if (hasTimes || !Mostly(cells.FindAll(cell => cell.Text.Any(char.IsDigit)), cell => TimeRanges.Split(cell) is not null))
            {
                headings[position] = WithoutRanges(heading, cells, hasTimes);
            }
            else if (Vocabulary.IsDayType(header))
            {
                headings[position] = new Heading(Field.Times, Vocabulary.DayTypeOf(header));
            }
            else if (heading.Field is Field.Times or Field.Route or Field.Work)
            {
                headings[position] = new Heading(heading.Field == Field.Route ? Field.Route : Field.Times, heading.DayType);
            }
            else if (heading.Field != Field.Ignored && (heading.Field != Field.Id || cells.Exists(TimeRanges.IsRoute)) && !int.TryParse(header, out _))
            {
                unnamedTimes.Add(position);
            }
        }

        // Beside day types that have times, one with none in the sample is a day type too.
        if (!hasTimes && headings.Values.Any(heading => heading is { Field: Field.Times, DayType: not null }))
        {
            foreach (var (position, header) in headers.Where(pair => Vocabulary.IsDayType(pair.Value.Text) && !headings[pair.Key].IsMapped))
            {
                var holdsCounts = columns[position].Any(cell => BareNumbers.Parse(cell) is not null);
                headings[position] = holdsCounts ? headings[position] : new Heading(Field.Times, Vocabulary.DayTypeOf(header.Text));
            }
        }

        // A column of breaks looks just the same, so one with no known header is the last resort.
        // Times that follow a label are a line of a table that runs sideways.
        bool IsLabelled(Line line) => Heading.Parse(line.Cells[0].Text) is { IsTiming: true } or { Field: Field.Work };
        if (unnamedTimes.Count > 0 && !headings.Values.Any(heading => heading.IsTiming) && !(unnamedTimes.Count > 1 && sample.Any(IsLabelled)))
        {
            unnamedTimes.ForEach(position => headings[position] = new Heading(Field.Times));
        }
    }

    private static bool Mostly(List<Cell> cells, Func<Cell, bool> holds) => cells.Count(holds) * 2 > cells.Count;

    private static Heading WithoutRanges(Heading heading, List<Cell> cells, bool hasTimes) => heading.Field switch
    {
        Field.Times or Field.Route => Heading.Unknown,
        Field.Departure or Field.Arrival when hasTimes || (cells.Count > 0 && !cells.Exists(BareNumbers.LooksLikeTime)) => Heading.Unknown,
        Field.Weekday when cells.Count == 0 => Heading.Unknown,
        Field.Weekday or Field.Day or Field.Days when AreDayTypes(cells) => new Heading(Field.DayType),
        Field.Day or Field.Days when WeekdaysIn(cells).Count > 0 => new Heading(Field.Weekday),
        Field.Unknown when cells.Exists(cell => cell.Text.StartsWith('泊')) && cells.Exists(cell => Markers.Stated(cell.Text) == CellRole.Continuation) => new Heading(Field.Kind),

        // One value all the way down is a label, and single letters could be anything.
        Field.Unknown or Field.Kind or Field.DayType when !AreDayTypes(cells) && WeekdaysIn(cells) is { Count: > 1 } days
            && days.Exists(text => !Vocabulary.IsDayType(text) && !(text.Length == 1 && char.IsAscii(text[0])) && text.Any(char.IsLetter)) => new Heading(Field.Weekday),
        _ => heading,
    };

    // A holiday is no day of the week.
    private static bool AreDayTypes(List<Cell> cells) => Mostly(cells, cell => Vocabulary.IsDayType(cell.Text))
        && cells.Exists(cell => Vocabulary.Meaning(cell.Text).Contains(DayTypeNames.Holiday, StringComparison.Ordinal));

    private static List<string> WeekdaysIn(List<Cell> cells)
    {
        var weekdays = new Weekdays(cells.ConvertAll(cell => cell.Text));
        var named = cells.FindAll(cell => weekdays.Parse(cell.Text) is not null);
        return named.Count * 2 > cells.Count ? [.. named.Select(cell => cell.Text).Distinct()] : [];
    }
}
