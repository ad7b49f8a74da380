using CrewRoster.Reports.Checking;
using CrewRoster.V1;

namespace CrewRoster.Reports;

/// <summary>The language of a file's headings. Each heading is written with both its forms at the place that uses it.</summary>
internal sealed record Wording(string Code)
{
    public static Wording For(string language, ExportFaults faults)
    {
        var code = language.Length == 0 ? "en" : language.ToLowerInvariant();
        if (code is not ("en" or "ko"))
        {
            faults.Add("language", $"{ExportFaults.Quote(language)} is not supported. Give 'en' or 'ko'.");
        }

        return new Wording(code);
    }

    public string this[string english, string korean] => Code == "ko" ? korean : english;

    public string Kind(DayKind kind) => kind switch
    {
        DayKind.Duty => this["duty", "근무"],
        DayKind.Continuation => this["continuation", "비번"],
        _ => this["rest", "휴일"],
    };

    public string Hardness(bool hard) => hard ? this["hard", "필수"] : this["soft", "권장"];

    public string Verdict(bool legal) =>
        legal ? this["Legal: no hard rule is broken", "적합: 필수 규칙 위반 없음"] : this["Not legal: a hard rule is broken", "부적합: 필수 규칙 위반"];
}
