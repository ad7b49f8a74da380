using CrewRoster.V1;

namespace CrewRoster.Sheets.Writing;

/// <summary>The language of a file's headings. Each heading is written with both its forms at the place that uses it.</summary>
internal sealed record Wording(string Code)
{
    public static Wording? For(string language) => language.ToLowerInvariant() switch
    {
        "" or "en" => new Wording("en"),
        "ko" => new Wording("ko"),
        _ => null,
    };

    public string this[string english, string korean] => Code == "ko" ? korean : english;

    public string Kind(DayKind kind) => kind switch
    {
        DayKind.Duty => this["duty", "근무"],
        DayKind.Continuation => this["continuation", "비번"],
        _ => this["rest", "휴일"],
    };
}
