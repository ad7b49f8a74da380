using System.Text.RegularExpressions;
using CrewRoster.Core.Text;
using CrewRoster.Sheets.Reading.Files;

namespace CrewRoster.Sheets.Reading.Values;

/// <summary>Takes apart a cell that holds several times: 10:45~18:18, 17:43-, or a route such as A09:15-B-A13:36.</summary>
internal static partial class TimeRanges
{
    private const int LongestText = 1_000;

    private const string Dash = @"\s*(?:~|-{1,2}|→|->|ー|/|\bto\b|\bbis\b|至)\s*";
    private const string Colon = @"(?:(?:\(?(?:익일?|翌日?|次日)\)?|오[전후]|午[前後]) ?)?(?<![0-9:])[0-9]{1,2}:[0-9]{2}(?::[0-9]{2})?(?![0-9])"
        + @"(?: ?[ap]\.?m\b\.?)?(?: ?\(?\+1\)?|l\b)?";

    private const string Digits = "[0-3]?[0-9][.h]?[0-5][0-9]";

    /// <summary>The cell's times in order, the first or last blank if it is left open. Null if it holds no such thing.</summary>
    public static Cell[]? Split(Cell cell)
    {
        if (cell.Kind != CellKind.Text || cell.Text.Length > LongestText || !cell.Text.Any(char.IsDigit))
        {
            return null;
        }

        var text = Folding.Fold(cell.Text);
        var times = Ends(text) ?? Among(text);
        return times.Length < 2 ? null : Array.ConvertAll(times, time => cell with { Raw = time });
    }

    /// <summary>Whether the cell has times among other text, as a train's route has.</summary>
    public static bool IsRoute(Cell cell) =>
        Split(cell) is not null && Folding.Fold(cell.Text) is var text && Ends(text) is null && AnyTime().Replace(Aside().Replace(text, ""), "").Any(char.IsLetter);

    /// <summary>The times in a day's cell, and the text round them as it was written. A split duty ends with its last part.</summary>
    public static (string SignOn, string SignOff, string Around)? Find(string text)
    {
        if (text.Length > LongestText || Range().Matches(text) is not [var first, ..] ranges)
        {
            return null;
        }

        // A range inside the first is a break.
        static double? Minutes(Match range, string end) => TimeText.Parse(Folding.Fold(range.Groups[end].Value))?.Minutes;
        var (start, end, next) = (Minutes(first, "on"), Minutes(first, "off"), Minutes(ranges[^1], "on"));
        var isSplit = start < end ? next >= end || next < start : next >= end && next < start;
        return (first.Groups["on"].Value, (isSplit ? ranges[^1] : first).Groups["off"].Value, Range().Replace(text, " ").Replace("( )", "", StringComparison.Ordinal));
    }

    /// <summary>Whether there is anything like a time of day in the text.</summary>
    public static bool HasTime(string text) => AnyTime().IsMatch(text);

    private static string[]? Ends(string text)
    {
        static bool IsEnd(string part) => part.Length == 0 || TimeText.Parse(part) is not null || BareTime().IsMatch(part);
        return Separator().Split(text) is [var on, var off] && IsEnd(on) && IsEnd(off) ? [on, off] : null;
    }

    // Times in brackets are hours or breaks, and so is one left over after a range.
    private static string[] Among(string text)
    {
        string[] times = [.. AnyTime().Matches(Aside().Replace(text, " ")).Select(match => match.Value)];
        return times.Length < 2 ? [.. AnyTime().Matches(text).Select(match => match.Value)]
            : times.Length == 3 && Range().Match(text) is { Success: true, Index: 0 } range && !Separator().IsMatch(text[range.Length..]) ? times[..2]
            : times;
    }

    [GeneratedRegex(@"\([^()]*:[^()]*\)")]
    private static partial Regex Aside();

    [GeneratedRegex(Dash)]
    private static partial Regex Separator();

    [GeneratedRegex(Colon)]
    private static partial Regex AnyTime();

    [GeneratedRegex($"^{Digits}$")]
    private static partial Regex BareTime();

    // 1005-1915 is an id if times with colons follow it.
    [GeneratedRegex($@"(?<on>{Colon})(?:{Dash}|\s*[–—−～〜]\s*|\s+)(?<off>{Colon})"
        + $@"|(?<![\w:./-])(?<on>{Digits})\s*[-–—−~～〜]\s*(?<off>{Digits})\b(?![^:]*:)", RegexOptions.IgnoreCase)]
    private static partial Regex Range();
}
