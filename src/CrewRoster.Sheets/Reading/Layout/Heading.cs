using CrewRoster.Core.Calendar;
using CrewRoster.Core.Text;
using CrewRoster.Sheets.Reading.Values;

namespace CrewRoster.Sheets.Reading.Layout;

/// <summary>What one header says: a field, for which day type, and in which unit.</summary>
internal sealed record Heading(Field Field, string? DayType = null, NumberStyle? Unit = null)
{
    public static readonly Heading Unknown = new(Field.Unknown);

    private const int LongestHeader = 120;

    public bool IsKnown => Field != Field.Unknown;

    public bool IsClock => Field is Field.SignOn or Field.SignOff;

    public bool IsLeg => Field is Field.Departure or Field.Arrival or Field.Route;

    /// <summary>Whether it gives times of day, in any form.</summary>
    public bool IsTiming => IsClock || IsLeg || Field == Field.Times;

    public bool IsDuration => Field is Field.Work or Field.Night or Field.Paid;

    /// <summary>The header or letters by which the user mapped it, which outranks a header that was only recognised.</summary>
    public string? MappedFrom { get; init; }

    public bool IsMapped => MappedFrom is not null;

    /// <summary>The header above it. That names a day type if the table has several sign-ons.</summary>
    public string? Group { get; init; }

    /// <summary>The leg's number, or 0.</summary>
    public int Leg { get; init; }

    public string Label => $"{DayType} {Vocabulary.NameOf(Field)}".TrimStart();

    public static Heading Parse(string text)
    {
        // Most cells that are tried as headers are times and numbers.
        if (text.Length > LongestHeader || !text.Any(char.IsLetter))
        {
            return Unknown;
        }

        var key = Folding.Key(text);
        return Plain(key) ?? WithKnownDayType(key) ?? InTwoLanguages(text) ?? WithOwnDayType(text.Trim(), key) ?? Unknown;
    }

    private static Heading? Plain(string key)
    {
        if (Vocabulary.Fields.TryGetValue(key, out var field))
        {
            return new Heading(field);
        }

        // Legs may be numbered: 출발1, Dep 2.
        if (key.Any(char.IsAsciiDigit) && Plain(string.Concat(key.Where(char.IsLetter))) is { IsLeg: true } leg)
        {
            return leg with { Leg = int.TryParse(string.Concat(key.Where(char.IsAsciiDigit)), out var number) ? number : 0 };
        }

        return Vocabulary.Units.Where(unit => key.EndsWith(unit.Key, StringComparison.Ordinal))
            .Select(unit => new Heading(Vocabulary.Fields.GetValueOrDefault(key[..^unit.Key.Length]), Unit: unit.Unit))
            .FirstOrDefault(heading => heading.IsClock || heading.IsDuration);
    }

    private static Heading? WithKnownDayType(string key)
    {
        foreach (var (word, dayType) in Vocabulary.DayTypes)
        {
            var rest = key.StartsWith(word, StringComparison.Ordinal) ? key[word.Length..]
                : key.EndsWith(word, StringComparison.Ordinal) ? key[..^word.Length]
                : null;
            var heading = rest is null ? null : Plain(rest);
            if (heading is { IsTiming: true } or { IsDuration: true })
            {
                return heading with { DayType = dayType };
            }

            // Where each day type has its own duty number, the weekday's names the duty.
            if (heading?.Field == Field.Id)
            {
                return dayType == DayTypeNames.Weekday ? heading : heading with { DayType = dayType };
            }
        }

        return null;
    }

    // "출근 (sign on)" or "Beginn / Start".
    private static Heading? InTwoLanguages(string text) =>
        Folding.Fold(text).Split(['(', ')', '/'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            is [var first, var second] && Plain(Folding.Key(first)) is { } heading && heading == Plain(Folding.Key(second))
            ? heading
            : null;

    private static Heading? WithOwnDayType(string text, string key)
    {
        if (Array.Find(Vocabulary.PlainTimes, word => key.EndsWith(word, StringComparison.Ordinal)) is not { } ending)
        {
            return null;
        }

        var start = Enumerable.Range(0, text.Length).LastOrDefault(index => Folding.Key(text[index..]) == ending);
        var name = text[..start].TrimEnd(' ', '_', '-', ':', '(', '\r', '\n');
        return name.Length > 0 ? new Heading(Vocabulary.Fields[ending], name) : null;
    }
}
