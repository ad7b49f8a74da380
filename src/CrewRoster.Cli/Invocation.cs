using System.CommandLine;
using System.Globalization;
using System.Numerics;
using CrewRoster.Cli.Display;
using CrewRoster.Cli.Flags;
using CrewRoster.Core.Text;
using CrewRoster.Messages.Text;
using CrewRoster.Sheets.Reading;

namespace CrewRoster.Cli;

/// <summary>One run of a command. It gathers the faults in flags and files, so that all are reported at once.</summary>
internal sealed class Invocation(ParseResult parsed, Shell shell, CancellationToken interrupt)
{
    private readonly List<string> _faults = LanguageFlag.Faults(parsed);

    public Screen Out => shell.Out;

    public Screen Error => shell.Error;

    /// <summary>Cancelled by Ctrl-C.</summary>
    public CancellationToken Interrupt => interrupt;

    /// <summary>The files that the command reads, which --out must not replace.</summary>
    public List<string> InputPaths { get; } = [];

    /// <summary>That of --language, or else of the request that was read.</summary>
    public Language Language { get; private set; } = LanguageFlag.In(parsed) ?? Language.English;

    /// <summary>The code to send in place of a request's own, which holds for the whole run unless --language was given.</summary>
    public string SettleLanguage(string requested)
    {
        var chosen = LanguageFlag.In(parsed);
        Language = chosen ?? Language.Find(requested) ?? Language;
        return chosen?.Code ?? requested;
    }

    public void Warn(IEnumerable<V1.Warning> warnings) => Error.Warnings(Language, warnings.Select(warning => Language.Say(warning)));

    public T? Value<T>(Option<T> option) => parsed.GetValue(option);

    public T Value<T>(Argument<T> argument) => parsed.GetValue(argument)!;

    public string[] Values(Option<string[]> option) => parsed.GetValue(option) ?? [];

    public string? Variable(string name) => shell.Variable(name) is { Length: > 0 } value ? value : null;

    /// <summary>Passes on the flag's number, if the flag was given. Ranges are the server's to check.</summary>
    public void IfNumber<T>(Option<string> option, Action<T> use)
        where T : struct, INumber<T>
    {
        if (Value(option) is { } text)
        {
            ReadNumber(option, text, use);
        }
    }

    /// <summary>Runs a reader of files. If it refuses, its faults are kept and the answer is null.</summary>
    public T? Read<T>(Func<T> reader)
        where T : class
    {
        try
        {
            return reader();
        }
        catch (SheetException e)
        {
            _faults.AddRange(e.Faults.Select(fault => fault.ToString()));
            return null;
        }
    }

    public void Refuse(Option option, string value, string advice) => Refuse($"{option.Name} '{value}' is not valid. {advice}");

    public void Refuse(string fault) => _faults.Add(fault);

    public void ThrowIfRefused()
    {
        if (_faults.Count > 0)
        {
            throw new CommandException(ExitCode.BadInput, _faults);
        }
    }

    // Generic arithmetic cannot be precompiled, so only a flag that is given reaches it.
    private void ReadNumber<T>(Option option, string text, Action<T> use)
        where T : struct, INumber<T>
    {
        var fractional = typeof(T) == typeof(double);
        var style = fractional ? NumberStyles.Float : NumberStyles.Integer;
        if (T.TryParse(text, style, CultureInfo.InvariantCulture, out var number) && T.IsFinite(number))
        {
            use(number);
        }
        else
        {
            Refuse(option, text, fractional ? "Give a number such as 0.25." : "Give a whole number in range, such as 4.");
        }
    }
}
