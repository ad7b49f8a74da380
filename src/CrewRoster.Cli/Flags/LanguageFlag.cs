using System.CommandLine;
using CrewRoster.Core.Text;

namespace CrewRoster.Cli.Flags;

/// <summary>Every command has this flag, so its value is found by name.</summary>
internal static class LanguageFlag
{
    private const string Name = "--language";

    public static void AddTo(FlagGroup group) =>
        group.Once(Name, "en|ko", "The language of results, warnings and files, and of the messages in --json.");

    /// <summary>Null when it was not given, or is not known.</summary>
    public static Language? In(ParseResult parsed) => parsed.GetValue<string>(Name) is { Length: > 0 } code ? Language.Find(code) : null;

    public static List<string> Faults(ParseResult parsed) => parsed.GetValue<string>(Name) is { } code && In(parsed) is null
        ? [$"{Name} '{code}' is not valid. Choose {string.Join(" or ", Language.All.Select(known => known.Code))}."]
        : [];
}
