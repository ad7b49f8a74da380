using CrewRoster.Sheets.Reading.Values;

namespace CrewRoster.Sheets.Reading.Layout;

/// <summary>What a column holds.</summary>
internal enum Field
{
    Unknown,
    Ignored,
    Day,
    Id,
    SignOn,
    SignOff,
    Work,
    Night,
    Paid,
    Days,
    RestDays,
    Kind,
    DayType,
}

/// <summary>The headers that are known. The first word of each list is the field's own name.</summary>
internal static class Vocabulary
{
    public const string Weekday = "weekday";

    private static readonly (Field Field, string Words)[] Headers =
    [
        (Field.Ignored, "ignore"),
        (Field.Day, "day dayno cycleday seq sequence order position no nr 순번 순서 일차 연번 번호 順番 順序 日目 tag jour"),
        (Field.Id, """
            id duty dutyid dutyno dutynumber dutyname dutycode dia diano diagram turn turnno
            다이아 다이아번호 다이아명 다이어 다이야 dia번호 사업번호 근무번호 교번표번호 행로 행로번호
            行路 行路番号 仕業 仕業番号 ダイヤ ダイヤ番号 勤務番号 dienst dienstnr dienstnummer turno
            """),
        (Field.SignOn, """
            sign_on signontime signin bookon on start starttime begin 출근 출근시간 출근시각 시업 시업시간 시업시각 시작 시작시간
            出勤 出勤時刻 出勤時間 始業 始業時刻 開始 開始時刻 beginn dienstbeginn début prisedeservice inizio inicio
            """),
        (Field.SignOff, """
            sign_off signofftime signout bookoff off end endtime finish 퇴근 퇴근시간 퇴근시각 종업 종업시간 종업시각 종료 종료시간
            退勤 退勤時刻 退勤時間 終業 終業時刻 終了 終了時刻 ende dienstende fin findeservice fine einde
            """),
        (Field.Work, "work worktime working workingtime worked dutytime 근무 근무시간 勤務時間 拘束時間 arbeitszeit travail"),
        (Field.Night, "night nighttime nightwork 야간 야간시간 야간근무 야간근무시간 심야 심야시간 深夜 深夜時間 nacht nachtarbeit nachtstunden nuit"),
        (Field.Paid, "paid paidtime credit credited 사업 사업시간 인정시간 인정근무시간 労働時間 bezahlt bezahltezeit payé"),
        (Field.Days, "days cells 일수 근무일수 소요일수 日数 tage jours"),
        (Field.RestDays, "rest_days restday restdaysafter daysoff offdays 휴일 휴일수 휴무 휴무일 휴무일수 休日 休日数 公休 ruhetage repos"),
        (Field.Kind, "kind 구분"),
        (Field.DayType, "day_type 요일구분 요일유형 曜日区分 tagesart"),
    ];

    private static readonly (string Name, string Words)[] DayTypes =
    [
        (Weekday, "weekday weekdays monfri 평일 주중 平日 werktag mofr semaine"),
        ("saturday", "saturday saturdays sat 토요일 토요 토 土曜日 土曜 土 samstag sa samedi"),
        ("sunday", "sunday sundays sun 일요일 일요 일 日曜日 日曜 sonntag so dimanche"),
        ("holiday", "holiday holidays hol publicholiday 휴일 공휴일 休日 祝日 feiertag férié"),
        ("weekend", "weekend weekends 주말 週末 土休日 土休 wochenende"),

        // An overnight duty's two days, each a weekday (평) or a holiday (휴).
        ("평평", "평평"),
        ("평휴", "평휴"),
        ("휴평", "휴평"),
        ("휴휴", "휴휴"),
    ];

    public static IReadOnlyDictionary<string, Field> Fields { get; } = Index(Headers);

    public static IReadOnlyDictionary<string, string> DayTypeNames { get; } = Index(DayTypes);

    /// <summary>Headers that name the id only in a table with no better one, the likeliest first.</summary>
    public static string[] MaybeId { get; } =
        Folding.Keys("교번 사업 근무 交番 勤務 shift schicht service roulement run code 번호 番号 no nr number");

    /// <summary>Headers so plainly a sign-on or sign-off that any word before them can name a day type.</summary>
    public static string[] PlainTimes { get; } =
        Folding.Keys("sign_on sign_off 출근시간 퇴근시간 출근시각 퇴근시각 출근 퇴근 出勤 退勤");

    /// <summary>Endings that give a column's unit. They also stand in brackets, which a key drops.</summary>
    public static (string Key, NumberStyle? Unit)[] Units { get; } =
    [
        .. Folding.Keys("hhmm hmm 시분 시 時").Select(key => (key, (NumberStyle?)null)),
        .. Folding.Keys("hours hour hrs hr h std 시간").Select(key => (key, (NumberStyle?)NumberStyle.Hours)),
        .. Folding.Keys("minutes minute mins min 분 分").Select(key => (key, (NumberStyle?)NumberStyle.Minutes)),
    ];

    public static string NameOf(Field field) => Array.Find(Headers, entry => entry.Field == field).Words.Split(' ')[0];

    /// <summary>The optional field whose name a header misses by one letter, or by two that have changed places.</summary>
    public static Field? NearlySpelt(string header)
    {
        var key = Folding.Key(header);
        Field?[] optional = [Field.Work, Field.Night, Field.Paid, Field.Days, Field.RestDays];
        return Array.Find(optional, field =>
        {
            var name = Folding.Key(NameOf(field!.Value));
            var start = key.AsSpan().CommonPrefixLength(name);
            var end = key[start..].Reverse().Zip(name[start..].Reverse()).TakeWhile(pair => pair.First == pair.Second).Count();
            var (written, meant) = (key[start..^end], name[start..^end]);
            return (written.Length <= 1 && meant.Length <= 1) || (written.Length == 2 && written.Reverse().SequenceEqual(meant));
        });
    }

    public static bool IsUnit(string text) => Folding.Key(text) is "hhmm" or "hmm" or "hhmmss" or "시분" or "uhr";

    public static string DayTypeOf(string text) => DayTypeNames.GetValueOrDefault(Folding.Key(text), text);

    private static Dictionary<string, T> Index<T>((T Meaning, string Words)[] lists) =>
        lists.SelectMany(list => Folding.Keys(list.Words).Select(key => KeyValuePair.Create(key, list.Meaning))).ToDictionary();
}
