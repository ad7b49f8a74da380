using CrewRoster.Core.Calendar;
using CrewRoster.Core.Text;
using CrewRoster.Sheets.Reading.Values;

namespace CrewRoster.Sheets.Reading.Layout;

/// <summary>The headers that are known. The first word of each list is the field's own name.</summary>
internal static class Vocabulary
{
    private static readonly WordList[] Headers =
    [
        new(Field.Ignored, "ignore in_use 현행"),
        new(Field.Day, "day dayno cycleday seq sequence order position no nr 순번 순서 일차 연번 번호 順番 順序 日目 序号 顺序 tag jour dag"),
        new(Field.Id, """
            id duty dutyid dutyno dutynumber dutyname dutycode dia diano diagram turn turnno
            다이아 다이아번호 다이아명 다이어 다이야 dia번호 사업번호 근무번호 교번표번호 행로 행로번호
            行路 行路番号 仕業 仕業番号 ダイヤ ダイヤ番号 勤務番号 交路 交路号 交路编号 交路名称 交路代码 任务号
            dienst dienstnr dienstnummer turno dvnr dagsverk
            """),
        new(Field.SignOn, """
            sign_on signontime signin bookon on start starttime begin 출근 출근시간 출근시각 시업 시업시간 시업시각 시작 시작시간
            出勤 出勤時刻 出勤時間 始業 始業時刻 開始 開始時刻 出勤时间 出勤时刻 出勤点 上班时间 开始时间
            beginn dienstbeginn début prisedeservice inizio inicio starttid
            """),
        new(Field.SignOff, """
            sign_off signofftime signout bookoff off end endtime finish 퇴근 퇴근시간 퇴근시각 종업 종업시간 종업시각 종료 종료시간
            退勤 退勤時刻 退勤時間 終業 終業時刻 終了 終了時刻 退勤时间 退勤时刻 退勤点 下班时间 结束时间
            ende dienstende fin findeservice fine einde slutt sluttid avslutningstid
            """),
        new(Field.Times, "times time 출퇴근 출퇴근시간 출퇴근시각 出退勤 出退勤時刻 出退勤时间 dienstzeit"),
        new(Field.Departure, "departure dep depart departs departuretime 출발 출발시각 출발시간 발차 발차시각 発 発時刻 発車 発車時刻 出発 出発時刻 开车时间 发车时间 开点 abfahrt"),
        new(Field.Arrival, "arrival arr arrive arrives arrivaltime 도착 도착시각 도착시간 着 着時刻 到着 到着時刻 到达时间 到点 ankunft"),
        new(Field.Route, "route 전반 후반 전반사업 후반사업 前半 後半 后半"),
        new(Field.Work, "work worktime working workingtime worked dutytime 근무 근무시간 勤務時間 拘束時間 工时 工作时间 工作时长 arbeitszeit travail"),
        new(Field.Night, "night nighttime nightwork 야간 야간시간 야간근무 야간근무시간 심야 심야시간 深夜 深夜時間 夜间工时 nacht nachtarbeit nachtstunden nuit"),
        new(Field.Paid, "paid paidtime credit credited 사업 사업시간 인정시간 인정근무시간 労働時間 计薪工时 bezahlt bezahltezeit payé"),
        new(Field.Days, "days cells 일수 근무일수 소요일수 日数 天数 tage jours"),
        new(Field.RestDays, "rest_days restday restdaysafter daysoff offdays 휴일 휴일수 휴무 휴무일 휴무일수 休日 休日数 公休 公休数 休息天数 休息日 休班天数 ruhetage repos"),
        new(Field.Kind, "kind 구분 근무구분 区分 勤務区分 種別 勤務種別 泊明"),
        new(Field.DayType, "day_type 요일구분 요일유형 曜日区分 tagesart"),
        new(Field.Class, "class dutyclass 분류 分類 分类"),
        new(Field.Group, "group rostergroup link 교번조 交番組 班组 gruppe turnus"),
        new(Field.Groups, "groups eligiblegroups 가능교번조"),
        new(Field.Week, "week wk weekno 주 주차 週 周次 woche uke"),
        new(Field.Weekday, "weekday dayofweek daysrun daysofoperation runningdays runs 요일 운행요일 曜日 星期 wochentag verkehrstage ukedag"),
        new(Field.Count, "count quantity 인원 人数 anzahl"),
        new(Field.SaturdayAs, "saturday_as 토요일적용"),
        new(Field.WeekStarts, "week_starts"),
        new(Field.Step, "step"),
    ];

    public static IReadOnlyDictionary<string, Field> Fields { get; } =
        Headers.SelectMany(list => Folding.Keys(list.Words), (list, key) => list with { Words = key }).ToDictionary(word => word.Words, word => word.Field);

    /// <summary>The calendar's day types by key. A Korean or Japanese pair, such as 평휴, keeps its own name.</summary>
    public static IReadOnlyDictionary<string, string> DayTypes { get; } = DayTypeNames.ByWord.Keys.ToDictionary(
        Folding.Key, word => DayTypeNames.IsPair(DayTypeNames.ByWord[word]) && !char.IsAscii(word[0]) ? word : DayTypeNames.ByWord[word]);

    /// <summary>Headers that name the id only in a table with no better one, the likeliest first.</summary>
    public static string[] MaybeId { get; } =
        Folding.Keys("교번 사업 근무 交番 勤務 班次 shift schicht service roulement run code 번호 番号 编号 no nr number");

    /// <summary>Likewise for the sign-on.</summary>
    public static string[] MaybeSignOn { get; } = Folding.Keys("report reporttime");

    /// <summary>Headers so plainly a sign-on or sign-off that any word before them can name a day type.</summary>
    public static string[] PlainTimes { get; } =
        Folding.Keys("sign_on sign_off 출근시간 퇴근시간 출근시각 퇴근시각 출근 퇴근 出勤 退勤");

    /// <summary>Endings that give a column's unit. They also stand in brackets, which a key drops.</summary>
    public static Ending[] Units { get; } =
    [
        .. Folding.Keys("hhmm hmm 시분 시 時").Select(key => new Ending(key, null)),
        .. Folding.Keys("hours hour hrs hr h std 시간 小时").Select(key => new Ending(key, NumberStyle.Hours)),
        .. Folding.Keys("minutes minute mins min 분 分 分钟").Select(key => new Ending(key, NumberStyle.Minutes)),
    ];

    public static string NameOf(Field field) => Array.Find(Headers, entry => entry.Field == field)!.Words.Split(' ')[0];

    /// <summary>The optional field whose name a header misses by one letter, or by two that have changed places.</summary>
    public static Field? NearlySpelt(string header)
    {
        var key = Folding.Key(header);
        Field?[] optional = [Field.Work, Field.Night, Field.Paid, Field.Days, Field.RestDays, Field.Class, Field.Group];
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

    public static bool IsDayType(string text) => DayTypes.ContainsKey(Folding.Key(text));

    /// <summary>The name to give a day type that a sheet spells so.</summary>
    public static string DayTypeOf(string text) => DayTypes.GetValueOrDefault(Folding.Key(text), text);

    /// <summary>The same for all names of one day type, such as 평휴 and 平休.</summary>
    public static string Meaning(string dayType) => IsDayType(dayType) ? DayTypeNames.Find(DayTypeOf(dayType))! : dayType;

    /// <summary>How well a day type's times serve as a duty's own: 2 for the weekday, 1 for two weekdays, or else 0.</summary>
    public static int RankAsMain(string dayType) => Meaning(dayType) switch
    {
        "" or DayTypeNames.Weekday => 2,
        $"{DayTypeNames.Weekday}-{DayTypeNames.Weekday}" => 1,
        _ => 0,
    };

    public sealed record Ending(string Key, NumberStyle? Unit);

    private sealed record WordList(Field Field, string Words);
}
