using System.CommandLine;

namespace CrewRoster.Cli.Flags;

/// <summary>Flags that belong together, under one heading in the help. Values stay text until the group reads them.</summary>
internal class FlagGroup(string title)
{
    private readonly List<Option> _options = [];

    public string Title => title;

    public IReadOnlyList<Option> Options => _options;

    public Option<bool> Switch(string name, string description) =>
        Keep(new Option<bool>(name) { Description = description, Arity = ArgumentArity.Zero });

    public Option<string> Once(string name, string value, string description) =>
        Keep(new Option<string>(name) { HelpName = value, Description = description });

    public Option<string[]> Repeated(string name, string value, string description) =>
        Keep(new Option<string[]>(name) { HelpName = value, Description = description + " May be repeated." });

    /// <summary>Splits NAME=VALUE at its last =, as only the name is the user's own text.</summary>
    protected static (string Name, string Value)? SplitAssignment(string text) =>
        text.LastIndexOf('=') is > 0 and var at && at < text.Length - 1 ? (text[..at], text[(at + 1)..]) : null;

    private T Keep<T>(T option)
        where T : Option
    {
        _options.Add(option);
        return option;
    }
}
