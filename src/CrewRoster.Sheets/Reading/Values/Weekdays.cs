using System.Text.RegularExpressions;
using CrewRoster.Core.Calendar;
using CrewRoster.Core.Text;

namespace CrewRoster.Sheets.Reading.Values;

/// <summary>
/// Reads the days on which a duty runs, from 0 for Monday: Tue, Mon-Fri, MTWTF-- or FSX. Some spellings have two meanings,
/// which the other cells of the column settle.
/// </summary>
internal sealed partial class Weekdays(IReadOnlyCollection<string> column)
{
    public const int Week = 7;
    public const int Saturday = 5;
    public const int Sunday = 6;

    private const int LongestText = 80;

    private static readonly Dictionary<string, int> Names = new[]
    {
        "monday mon mo montag mandag man lundi lun maandag 월 월요일 月 月曜 月曜日 周一 星期一",
        "tuesday tue tues tu dienstag di tirsdag tisdag tir mardi mar dinsdag 화 화요일 火 火曜 火曜日 周二 星期二",
        "wednesday wed weds we mittwoch mi onsdag ons mercredi mer woensdag 수 수요일 水 水曜 水曜日 周三 星期三",
        "thursday thu thur thurs th donnerstag do torsdag tor jeudi jeu donderdag 목 목요일 木 木曜 木曜日 周四 星期四",
        "friday fri fr freitag fredag fre vendredi ven vrijdag 금 금요일 金 金曜 金曜日 周五 星期五",
        "saturday sat sa samstag lørdag lør samedi sam zaterdag 토 토요일 土 土曜 土曜日 周六 星期六",
        "sunday sun su sonntag so søndag søn dimanche dim zondag 일 일요일 日 日曜 日曜日 周日 星期日 星期天",
    }.SelectMany((words, day) => Folding.Keys(words).Select(key => new { key, day })).ToDictionary(name => name.key, name => name.day);

    private static readonly string[] Initials = ["m", "t", "w", "th", "f", "s", "su"];
    private static readonly string[] EveryDay = Folding.Keys("daily everyday all täglich daglig 매일 毎日 每天");

    // SO is "Saturdays only" in Britain and Sunday in Germany.
    private readonly bool isGerman = column.Any(text => German().IsMatch(text));
    private readonly bool masksStartOnSunday = column.Any(text => Mask(Plain(text), Sunday) is not null && Mask(Plain(text), 0) is null);

    public static string NameOf(int day) => ((DayOfWeek)((day + 1) % Week)).ToString();

    /// <summary>The day that a name such as Tue or 화 stands for.</summary>
    public static int? Named(string word) => word.Length <= LongestText && Names.TryGetValue(Folding.Key(word), out var day) ? day : null;

    /// <summary>The days in order, or null if the text names none.</summary>
    public int[]? Parse(string text)
    {
        if (text.Length is 0 or > LongestText)
        {
            return null;
        }

        var plain = Plain(text);
        var isName = Named(plain) is not null && !(plain == "so" && !isGerman && text != "So");
        var days = Mask(plain, masksStartOnSunday ? Sunday : 0) ?? (isName ? null : Coded(plain)) ?? Listed(plain);
        return days?.Distinct().Order().ToArray() is [_, ..] found ? found : null;
    }

    // A spreadsheet program needs an apostrophe to keep -TWTF-- from being a formula.
    private static string Plain(string text) => Folding.Fold(text).TrimStart('\'');

    private static IEnumerable<int>? Mask(string text, int first)
    {
        int Day(int place) => (first + place) % Week;
        static bool IsOff(char sign) => sign is '-' or '.' or '_' or '0' or 'n' or '·';
        bool IsOn(char sign, int place) =>
            sign == "mtwtfss"[Day(place)] || sign == "mdmdfss"[Day(place)] || sign == '1' + place || sign is '1' or 'y' or 'x';
        return text.Length == Week && text.Index().All(sign => IsOff(sign.Item) || IsOn(sign.Item, sign.Index))
            ? text.Index().Where(sign => !IsOff(sign.Item)).Select(sign => Day(sign.Index))
            : null;
    }

    // O is "only", and X is "Monday to Saturday except".
    private static IEnumerable<int>? Coded(string text)
    {
        if (Code().Match(text) is not { Success: true } code)
        {
            return null;
        }

        int[] days = [.. code.Groups["day"].Captures.Select(initial => Day(initial.Value)!.Value)];
        return text.EndsWith('x') ? Enumerable.Range(0, Sunday).Except(days) : days.Distinct().Count() == days.Length ? days : null;
    }

    private static int? Day(string word) => Named(word) ?? (Array.IndexOf(Initials, word) is >= 0 and var day ? day : null);

    private static List<int>? Listed(string text)
    {
        List<int> days = [];
        foreach (var part in Comma().Split(Through().Replace(text, "-")).Where(part => part.Length > 0))
        {
            if (Part(part) is not { } more)
            {
                return null;
            }

            days.AddRange(more);
        }

        return days;
    }

    private static IEnumerable<int>? Part(string text) => text.Split('-') switch
    {
        [var from, var to] when (Day(from), Day(to)) is ({ } first, { } last) =>
            Enumerable.Range(first, ((last - first + Week) % Week) + 1).Select(day => day % Week),
        [_] when (Named(text) ?? Named(text.TrimEnd('s'))) is { } day => [day],
        _ when EveryDay.Contains(Folding.Key(text)) => Enumerable.Range(0, Week),
        _ when DayTypeNames.Find(text) is DayTypeNames.Weekday => Enumerable.Range(0, Saturday),
        _ when DayTypeNames.Find(text) is DayTypeNames.Weekend => [Saturday, Sunday],
        [_] when text.All(letter => Named($"{letter}") is not null) => text.Select(letter => Named($"{letter}")!.Value),
        _ => null,
    };

    // T and S alone could each be two days.
    [GeneratedRegex("^(?![ts]$)(?<day>th|tu|su|sa|[mtwfs])+[ox]?$")]
    private static partial Regex Code();

    [GeneratedRegex(@"\b(di|mi|do|sa|fr)\b", RegexOptions.IgnoreCase)]
    private static partial Regex German();

    [GeneratedRegex(" ?[-~] ?| to | bis ")]
    private static partial Regex Through();

    [GeneratedRegex(@" and |[,/+&;·・、\s]")]
    private static partial Regex Comma();
}
