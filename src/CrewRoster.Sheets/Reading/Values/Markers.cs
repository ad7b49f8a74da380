using System.Text.RegularExpressions;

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
        var text = id.Length > ReadLimits.IdLength + 1 ? "" : Folding.Fold(id);
        return Continuation().IsMatch(text) ? CellRole.Continuation : Rest().IsMatch(text) ? CellRole.Rest : CellRole.Duty;
    }

    /// <summary>The folded id in "32~", or "" when the marker names no duty.</summary>
    public static string ContinuedId(string marker) => Continuation().Match(Folding.Fold(marker)).Groups["id"].Value.Trim();

    /// <summary>"S4" is a numbered rest day at one depot and a duty at another.</summary>
    public static bool IsLetterAndNumber(string id) => LetterAndNumber().IsMatch(Folding.Fold(id));

    /// <summary>The role that a cell of the kind column states, if it states one.</summary>
    public static CellRole? Stated(string kind) => Folding.Key(kind) switch
    {
        "duty" or "근무" => CellRole.Duty,
        "continuation" or "비번" => CellRole.Continuation,
        "rest" or "휴일" => CellRole.Rest,
        _ => null,
    };

    /// <summary>Whether a time cell holds something like "S4", "운휴" or "-".</summary>
    public static bool IsCode(string text) => Code().IsMatch(Folding.Fold(text));

    /// <summary>Whether a cell holds only a sign for "nothing".</summary>
    public static bool IsDash(string text) => Folding.Fold(text) is "-" or "--" or "ー";

    public static bool IsTotal(string text) => Total().IsMatch(Folding.Key(text));

    public static bool IsNote(string text) => Note().IsMatch(Folding.Fold(text));

    [GeneratedRegex(@"^((?<id>.*)~|~(?<id>.*)|((?<id>.*\d) ?)?\(?(비 ?번|비|非番|明け?|明番)\)?|(비번?|非番?|明け?) ?\d+|[→↓〃])$")]
    private static partial Regex Continuation();

    [GeneratedRegex(@"^(s|off|rest|rd|day ?off|rest ?day|휴|휴 ?무|휴 ?일|휴무일|[주공]휴일?|지휴|지정휴무|[公法特週指調]?休|公?休日|休み|公"
        + @"|frei|ruhe|ruhetag|repos|rp|riposo|descanso|libre|vrij|rust)[ -]?(\d{0,3}|\(\d{1,3}\))$")]
    private static partial Regex Rest();

    [GeneratedRegex(@"^s[ -]?\d+$")]
    private static partial Regex LetterAndNumber();

    [GeneratedRegex(@"^(\p{L}{1,8}[ -]?\d{0,3}|n/a|day off|\d{0,3}~|[-/×*.]{1,3})$")]
    private static partial Regex Code();

    [GeneratedRegex("^(totals?|grandtotal|subtotal|sum|average|mean|계|합계|총계|소계|총합계?|평균"
        + "|計|合計|小計|総計|平均|summe|gesamt|totale|totaal|somme|moyenne)$")]
    private static partial Regex Total();

    [GeneratedRegex(@"^(※|[#*] |#\D|//|(notes?|source|주|비고|참고|注|備考|hinweis) ?[:)])")]
    private static partial Regex Note();
}
