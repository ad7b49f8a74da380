using System.Text.RegularExpressions;
using CrewRoster.Core.Model;
using CrewRoster.Core.Text;
using CrewRoster.Sheets.Reading.Files;

namespace CrewRoster.Sheets.Reading.Values;

/// <summary>What a day's cell holds.</summary>
internal enum CellRole
{
    Duty,
    Continuation,
    Rest,
}

/// <summary>The words and signs that stand in a sheet in place of a duty or a time.</summary>
internal static partial class Markers
{
    public static CellRole KindOf(string id)
    {
        var text = id.Length > InputLimits.IdLength + 1 ? "" : Folding.Fold(id);
        return Continuation().IsMatch(text) ? CellRole.Continuation : Rest().IsMatch(text) ? CellRole.Rest : CellRole.Duty;
    }

    /// <summary>Whether a marker names no duty, or this one. "18~" goes on from 018, 18d or 18泊.</summary>
    public static bool MayContinue(string marker, string id)
    {
        var named = Continuation().Match(Folding.Fold(marker)).Groups["id"].Value.Trim();
        var (whole, bare) = (Folding.Fold(id), Suffix().Replace(Folding.Fold(id), ""));
        return named.Length == 0 || named.TrimStart('0') == whole.TrimStart('0') || named.TrimStart('0') == bare.TrimStart('0');
    }

    /// <summary>Whether it marks a rest day in a week roster, where single letters do too.</summary>
    public static bool IsWeekRest(string id) => KindOf(id) == CellRole.Rest || IsDash(id) || Folding.Fold(id) is "r" or "ado" || IsRestLetter(id);

    /// <summary>Letters that are days off in Norway, and could be shifts elsewhere.</summary>
    public static bool IsRestLetter(string id) => Folding.Fold(id) is "x" or "o" or "t" or "xx" or "oo" or "tt";

    public static bool IsStandby(string id) => DutyClass.Inferred(id, days: 1).IsStandby;

    /// <summary>Whether a time cell says that the duty does not run on that type of day.</summary>
    public static bool IsNotRunning(string text) => NotRunning().IsMatch(Folding.Key(text)) || Folding.Fold(text) == "×";

    /// <summary>Whether it names a half of a duty, such as 전반 or 後半.</summary>
    public static bool IsHalf(string text) => Half().IsMatch(Folding.Key(text));

    /// <summary>"S4" is a numbered rest day at one depot and a duty at another.</summary>
    public static bool IsLetterAndNumber(string id) => LetterAndNumber().IsMatch(Folding.Fold(id));

    /// <summary>The role that a cell of the kind column states, if it states one.</summary>
    public static CellRole? Stated(string kind) => Folding.Key(kind) switch
    {
        "duty" or "근무" => CellRole.Duty,
        "continuation" or "비번" or "非番" or "明" or "明け" or "明番" or "明け番" => CellRole.Continuation,
        "rest" or "휴일" => CellRole.Rest,
        _ => null,
    };

    /// <summary>Whether a time cell holds something like "S4", "운휴" or "-".</summary>
    public static bool IsCode(string text) => Code().IsMatch(Folding.Fold(text)) || IsNotRunning(text);

    /// <summary>Whether a cell is meant as a time, other than the 0:00 that a formula shows for nothing.</summary>
    public static bool IsTime(Cell cell) => Folding.Fold(cell.Text).AsSpan().ContainsAnyInRange('1', '9') && !IsCode(cell.Text);

    /// <summary>Whether a cell holds only a sign for "nothing".</summary>
    public static bool IsDash(string text) => Folding.Fold(text) is { Length: > 0 } signs && !signs.AsSpan().ContainsAnyExcept('-', 'ー');

    public static bool IsTotal(string text) => Total().IsMatch(Folding.Key(text));

    public static bool IsNote(string text) => Note().IsMatch(Folding.Fold(text));

    [GeneratedRegex(@"^((?<id>.*)~|~(?<id>.*)|((?<id>.*\d) ?)?\(?(비 ?번|비|非番?|明け?番?)\)?|(비번?|非番?|明け?) ?\d+|[→↓〃])$")]
    private static partial Regex Continuation();

    // Most kinds of leave are a letter or two before 휴 or 休, but 평휴 is a day pair and 운휴 a duty that does not run.
    [GeneratedRegex(@"^(s|off|rest|rd|day ?off|rest ?day|leave|annual leave|휴 ?무|휴 ?일|휴무일|연차|연가|월차|(?![평토휴운]휴)[가-힣]{0,2}휴[무일가]?"
        + @"|(?![平土休運]休)\p{IsCJKUnifiedIdeographs}{0,2}休[日み暇息班假]?|休息日|公|空[き日]?"
        + @"|fri|fridag|frei|ruhe|ruhetag|repos|rp|riposo|descanso|libre|vrij|rust)[ -]?(\d{0,3}|\(\w{1,3}\))\.?$")]
    private static partial Regex Rest();

    [GeneratedRegex(@"^s[ -]?\d+$")]
    private static partial Regex LetterAndNumber();

    [GeneratedRegex(@"^(\p{L}{1,8}[ -]?\d{0,3}|n/a|day off|\d{0,3}~|[-/×*.:]{1,11})$")]
    private static partial Regex Code();

    [GeneratedRegex("^(운휴|운행(없음|안함)|미운행|運休|ウヤ|運転なし|停运|不开行|notrunning|doesnotrun|noservice|cancell?ed|entfallt|x)[0-9]{0,3}$")]
    private static partial Regex NotRunning();

    [GeneratedRegex("^([전후]반(사업|부)?|[前後后]半|(first|second|1st|2nd)(half|part))$")]
    private static partial Regex Half();

    [GeneratedRegex(@"(?<=\d)[ (]*\p{L}+\)?$")]
    private static partial Regex Suffix();

    [GeneratedRegex("^(totals?|grandtotal|subtotal|sum|average|mean|계|합계|총계|소계|총합계?|평균"
        + "|計|合計|小計|総計|平均|合计|总计|totalsummer|summe|gesamt|totale|totaal|somme|moyenne)$")]
    private static partial Regex Total();

    [GeneratedRegex(@"^(※|[#*] |#\D|//|(notes?|source|주|비고|참고|注|備考|备注|hinweis) ?[:)])")]
    private static partial Regex Note();
}
