using System.CommandLine;
using System.CommandLine.Parsing;

namespace CrewRoster.Cli.Commands;

/// <summary>What is wrong with a command line, in words that say what to try.</summary>
internal static class UsageFaults
{
    private const int LettersThatSuggest = 3;

    public static List<string> Of(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        if (command is not CliCommand)
        {
            var names = string.Join(", ", command.Subcommands.Select(child => child.Name));
            return [$"'{parsed.UnmatchedTokens[0]}' is not a command. Choose one of {names}."];
        }

        // The parser takes an unknown flag for FILE, or for another flag's value, and then blames what follows it.
        var unknown = parsed.Tokens.TakeWhile(token => token.Type != TokenType.DoubleDash)
            .Where(token => token.Type != TokenType.Option && token.Value.StartsWith("--", StringComparison.Ordinal))
            .Select(token => Unknown(command, token.Value.Split('=')[0]))
            .ToList();
        return unknown.Count > 0 ? unknown : [.. parsed.Errors.Select(Reworded).Distinct()];
    }

    private static string Unknown(Command command, string flag)
    {
        if (command.Options.Any(option => option.Name == flag))
        {
            return $"The option before {flag} needs a value.";
        }

        var near = command.Options.Select(option => option.Name)
            .Where(name => name.AsSpan().CommonPrefixLength(flag) >= "--".Length + LettersThatSuggest)
            .ToList();
        return $"'{command.Name}' has no option {flag}." + (near.Count > 0 ? $" Did you mean {string.Join(" or ", near)}?" : "");
    }

    private static string Reworded(ParseError error) => error.SymbolResult switch
    {
        ArgumentResult { Parent: CommandResult, Tokens.Count: 0 } missing =>
            $"{missing.Argument.Name} is missing. {missing.Argument.Description}",
        OptionResult { Option: Option<string>, Tokens.Count: > 1 } repeated =>
            $"{repeated.Option.Name} is given more than once. Keep one.",
        OptionResult { Tokens.Count: 0, Option.HelpName: { } value } bare =>
            $"{bare.Option.Name} needs a value: {bare.Option.Name} {value}.",
        _ => error.Message,
    };
}
