using System.Text.RegularExpressions;
using CrewRoster.Core.Calendar;
using CrewRoster.Core.Text;
using CrewRoster.Sheets.Reading.Files;
using CrewRoster.Sheets.Reading.Values;

namespace CrewRoster.Sheets.Reading.Layout;

/// <summary>Reads what titles, notes and names say of a table: its day type, its group, or how Saturday counts.</summary>
internal static partial class Captions
{
    private const int LongestCaption = 300;

    private static readonly string[] LongestFirst = [.. Vocabulary.DayTypes.Keys.OrderByDescending(word => word.Length)];

    /// <summary>The day type in such as "平日", "2027 토요일 교번표" or "duties-holiday.csv", if there is just one.</summary>
    public static string? DayTypeIn(string text)
    {
        if (text.Length > LongestCaption || Vocabulary.IsDayType(text))
        {
            return Vocabulary.DayTypes.GetValueOrDefault(Folding.Key(text));
        }

        // Short words count only when they are the whole text: 일 also ends a date.
        var found = from word in Word().Matches(Folding.Fold(text)).Select(match => Folding.Key(match.Value))
                    let key = word is [< '\u0080', ..] ? (word.Length > 2 ? word : null) : word is "토" or "土" ? word
                        : Array.Find(LongestFirst, known => known.Length > 1 && word.Contains(known, StringComparison.Ordinal))
                    where key is not null && Vocabulary.DayTypes.ContainsKey(key)
                    select Vocabulary.DayTypes[key];
        return found.Distinct().Order(StringComparer.Ordinal).ToArray() switch
        {
            [var only] => only,
            [DayTypeNames.Holiday, DayTypeNames.Sunday] => DayTypeNames.Holiday,
            [DayTypeNames.Holiday, DayTypeNames.Saturday] or [DayTypeNames.Saturday, DayTypeNames.Sunday]
                or [DayTypeNames.Holiday, DayTypeNames.Saturday, DayTypeNames.Sunday] => DayTypeNames.Weekend,
            _ => null,
        };
    }

    /// <summary>The name in a line such as "Turnus: BJK 01".</summary>
    public static string? GroupIn(Line line) =>
        line.Cells is [var first, ..] and { Count: <= 2 } && first.Text.Split([':', '：'], 2) is [var label, var name]
        && Heading.Parse(label).Field == Field.Group && $"{name} {(line.Cells.Count == 2 ? line.Cells[1].Text : "")}".Trim() is { Length: > 0 } group
            ? group
            : null;

    /// <summary>The day type that a note such as "토요일은 휴일 시각으로 근무" gives to Saturday.</summary>
    public static string? SaturdayIn(string text) =>
        text.Length <= LongestCaption && Folding.Fold(text) is var note && !Denial().IsMatch(note) && SaturdayAs().Match(note) is { Success: true } match
            ? Vocabulary.Meaning(match.Groups["as"].Value)
            : null;

    [GeneratedRegex(@"[a-zà-ÿ]+|[\p{L}-[a-zà-ÿ]]+")]
    private static partial Regex Word();

    [GeneratedRegex("(토요일|土曜日?|周六) ?(은|도|을|は|も|を|按|=|:) ?(?<as>공?휴일|평일|休日|平日|节假日|工作日)"
        + "|saturdays? (is|are|(is |are )?(counts?|counted|runs?|worked|treated) as|uses?|takes?|=) (an? |the )?(?<as>holiday|weekday)")]
    private static partial Regex SaturdayAs();

    // A denial or a condition.
    [GeneratedRegex(@"아니|아님|아닌|않|제외|경우|이면|일 ?때|ない|ません|除|場合|不|\b(not|if|when|unless|except)\b")]
    private static partial Regex Denial();
}
