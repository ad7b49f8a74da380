namespace CrewRoster.Core.Calendar;

/// <summary>The names of day types that the calendar knows. A pair, for an overnight duty, is two names with a hyphen.</summary>
internal static class DayTypeNames
{
    public const string Weekday = "weekday";
    public const string Saturday = "saturday";
    public const string Sunday = "sunday";
    public const string Holiday = "holiday";

    /// <summary>Saturdays and holidays alike.</summary>
    public const string Weekend = "weekend";

    private static readonly (string Name, string Words)[] Singles =
    [
        (Weekday, "weekday weekdays monfri 평일 주중 平日 工作日 werktag mofr semaine"),
        (Saturday, "saturday saturdays sat 토요일 토요 토 土曜日 土曜 土 周六 samstag sa samedi"),
        (Sunday, "sunday sundays sun 일요일 일요 일 日曜日 日曜 周日 sonntag so dimanche"),
        (Holiday, "holiday holidays hol publicholiday 휴일 공휴일 休日 祝日 节假日 feiertag férié"),
        (Weekend, "weekend weekends 주말 週末 周末 土休日 土休 wochenende"),
    ];

    private static readonly (string Name, string Korean, string Japanese)[] Initials = [(Weekday, "평", "平"), (Saturday, "토", "土"), (Holiday, "휴", "休")];

    /// <summary>From each word, in lower case and with letters only, to the name that it stands for.</summary>
    public static IReadOnlyDictionary<string, string> ByWord { get; } = Index();

    /// <summary>The calendar's name for a day type, or null if it does not know it.</summary>
    public static string? Find(string name) => ByWord.GetValueOrDefault(string.Concat(name.Where(char.IsLetter)).ToLowerInvariant());

    public static string Of(DayType type) =>
        type switch { DayType.Weekday => Weekday, DayType.Saturday => Saturday, DayType.Sunday => Sunday, _ => Holiday };

    public static string Pair(string today, string tomorrow) => $"{today}-{tomorrow}";

    public static bool IsPair(string known) => known.Contains('-');

    private static Dictionary<string, string> Index()
    {
        var names = new Dictionary<string, string>();
        foreach (var (name, words) in Singles)
        {
            Array.ForEach(words.Split(' '), word => names.Add(word, name));
        }

        foreach (var today in Initials)
        {
            foreach (var tomorrow in Array.FindAll(Initials, next => today.Name != Saturday || next.Name == Holiday))
            {
                // 土休 stays the weekend, as timetables use it.
                string[] words = [today.Name + tomorrow.Name, today.Korean + tomorrow.Korean, today.Japanese + tomorrow.Japanese];
                Array.ForEach(words, word => names.TryAdd(word, Pair(today.Name, tomorrow.Name)));
            }
        }

        return names;
    }
}
