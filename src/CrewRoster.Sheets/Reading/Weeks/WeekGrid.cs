using System.Text.RegularExpressions;
using CrewRoster.Sheets.Reading.Files;
using CrewRoster.Sheets.Reading.Layout;
using CrewRoster.Sheets.Reading.Values;

namespace CrewRoster.Sheets.Reading.Weeks;

/// <summary>One day of a grid's header: its weekday from 0, its cells' positions, and what those that have a header hold.</summary>
internal sealed record DayColumns(Cell Header, int Weekday, List<int> Positions, Dictionary<Field, int> Fields);

/// <summary>
/// A table with the days of the week across it. A line is one or more weeks of a roster, or else a duty with its times or its
/// number on each day.
/// </summary>
internal sealed partial class WeekGrid
{
    private const int FewestDays = 5;
    private const int MostDays = 8 * Weekdays.Week;

    private WeekGrid(IReadOnlyList<Line> lines, int index, List<DayName> named, ColumnOptions options)
    {
        var (header, below) = (lines[index], lines[index + 1]);
        var starts = named.Where((day, at) => at == 0 || day.Weekday != named[at - 1].Weekday).ToList();
        var width = starts[1].Position - starts[0].Position;
        var hasSecondLine = below.Cells.Count(Markers.IsTime) < FewestDays / 2
            && Enumerable.Range(starts[0].Position, width).Select(position => options.HeadingOf(below[position].Text).Field).Any(field => field is Field.Id or Field.SignOn);
        var own = named.ToDictionary(day => day.Position, day => day.Own);
        Heading HeadingAt(int position) => own.GetValueOrDefault(position) is { IsKnown: true } heading ? heading
            : hasSecondLine && !below[position].IsBlank ? options.HeadingOf(below[position].Text)
            : own.ContainsKey(position) ? Heading.Unknown : options.HeadingOf(header[position].Text);
        Dictionary<Field, int> FieldsOf(IEnumerable<int> positions) => positions.Select(position => (HeadingAt(position).Field, position))
            .Where(pair => pair.Field != Field.Unknown).DistinctBy(pair => pair.Field).ToDictionary();

        Days = [.. starts.Select((day, at) =>
        {
            List<int> positions = [.. Enumerable.Range(day.Position, at + 1 < starts.Count ? starts[at + 1].Position - day.Position : width)];
            return new DayColumns(header[day.Position], day.Weekday, positions, FieldsOf(positions));
        })];
        var outside = header.Positions.Union(hasSecondLine ? below.Positions : []).Except(Days.SelectMany(day => day.Positions)).Order().ToList();
        Shared = FieldsOf(outside);
        Headings = [.. header.Positions.Union(below.Positions).Select(HeadingAt)];
        (Header, Titles, Lines) = (header, [.. lines.Take(index)], [.. lines.Skip(index + (hasSecondLine ? 2 : 1))]);
        SecondLine = hasSecondLine ? below : null;
        Label = Shared.TryGetValue(Field.Week, out var week) ? week : FindLabel(starts[0].Position);
    }

    public Line Header { get; }

    public Line? SecondLine { get; }

    public List<Line> Titles { get; }

    public List<Line> Lines { get; }

    public List<DayColumns> Days { get; }

    /// <summary>The known columns beside the days.</summary>
    public Dictionary<Field, int> Shared { get; }

    /// <summary>The position of the cell that numbers a line, or 0.</summary>
    public int Label { get; }

    public List<Heading> Headings { get; }

    public int Top => Header.IsColumn ? 1 : Header.Number;

    /// <summary>Whether a line is a duty rather than a week.</summary>
    public bool IsList => Shared.ContainsKey(Field.Id) && !Shared.ContainsKey(Field.Week);

    /// <summary>The weeks in a line.</summary>
    public int Step => IsList ? 1 : (Days.Count + Weekdays.Week - 1) / Weekdays.Week;

    public static WeekGrid? Find(IReadOnlyList<Line> lines, ColumnOptions options)
    {
        for (var index = 0; index < Math.Min(lines.Count - 1, TableFinder.LinesAboveHeader); index++)
        {
            if (lines[index].Cells.Count is < FewestDays or > MostDays * 8)
            {
                continue;
            }

            List<DayName> named = [.. lines[index].Positions.SelectMany(position => DayIn(lines[index][position].Text, position, options))];
            List<int> days = [.. named.Select(day => day.Weekday).Where((day, at) => at == 0 || day != named[at - 1].Weekday)];
            if (days.Count is >= FewestDays and <= MostDays && (days.Count < Weekdays.Week || days.Count % Weekdays.Week == 0)
                && days.Zip(days.Skip(1)).All(pair => pair.Second == (pair.First + 1) % Weekdays.Week))
            {
                // With a line for the sign-on, it is a table with a column per day.
                var grid = new WeekGrid(lines, index, named, options);
                return grid.Lines.Exists(line => line.Cells.Count > 1 && options.HeadingOf(line[grid.Label].Text).Field is Field.SignOn or Field.Times) ? null : grid;
            }
        }

        return null;
    }

    // The column of numbers, where there are names too. One headed "Link" that counts the lines names no groups.
    private int FindLabel(int firstDay)
    {
        var columns = Lines.Where(line => line.Cells.Count > 1)
            .SelectMany(line => line.Positions.TakeWhile(position => position < firstDay).Select(position => (Position: position, line[position].Text)))
            .GroupBy(cell => cell.Position, cell => cell.Text).OrderBy(column => column.Key).ToList();
        var group = Shared.GetValueOrDefault(Field.Group);
        if (columns is [var only] && only.Key == group && only.Count() > 1 && only.SequenceEqual(Enumerable.Range(1, only.Count()).Select(number => $"{number}")))
        {
            Shared.Remove(Field.Group);
            return group;
        }

        return columns.Where(column => column.Key != group).MaxBy(column => column.Count(text => text.All(char.IsDigit)))?.Key ?? 0;
    }

    // Such as "Mon", "SUN 07/03/2027", "8일(월)" or "Tue sign on".
    private static IEnumerable<DayName> DayIn(string text, int position, ColumnOptions options)
    {
        var words = text.Length > 60 || !text.Any(char.IsLetter) ? [] : Word().Matches(text).Select(match => match.Value).ToList();
        var at = text.AsSpan().ContainsAny('(', '（') ? words.FindLastIndex(word => Weekdays.Named(word) is not null) : words.FindIndex(word => Weekdays.Named(word) is not null);
        return at < 0 ? [] : [new(position, Weekdays.Named(words[at])!.Value, options.HeadingOf(string.Join(' ', words.Where((_, other) => other != at))))];
    }

    [GeneratedRegex(@"[\p{L}\p{M}]+")]
    private static partial Regex Word();

    /// <summary>A header that names a day, and what the rest of it says.</summary>
    private sealed record DayName(int Position, int Weekday, Heading Own);
}
