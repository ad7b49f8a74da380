using CrewRoster.Core.Text;
using CrewRoster.Reports.Tables;
using Google.Protobuf;

namespace CrewRoster.Cli.Display;

/// <summary>Plain text, as for a pipe or a file: no colour, and no line wrapped or cut.</summary>
internal class Screen(TextWriter writer)
{
    public static Screen For(TextWriter writer, bool redirected) =>
        redirected || Environment.GetEnvironmentVariable("TERM") == "dumb" ? new Screen(writer) : TerminalScreen.On(writer);

    public virtual void Line(params Phrase[] phrases) => writer.WriteLine(string.Concat(phrases.Select(phrase => phrase.Text)));

    /// <summary>A line that a terminal may fold between words. Other lines stay whole, so that they can be copied.</summary>
    public virtual void Prose(params Phrase[] phrases) => Line(phrases);

    public void Table(Table table)
    {
        Lines(new(table));
        if (table.Note is { } note)
        {
            Prose(note);
        }
    }

    /// <summary>Runs the work, and meanwhile keeps the lines up to date where that can be done.</summary>
    public virtual Task<T> WhileShowingAsync<T>(Func<IEnumerable<Phrase[]>> lines, Func<Task<T>> work) => work();

    /// <summary>Undoes what live lines did to the terminal, for a process that ends at once.</summary>
    public virtual void Restore()
    {
    }

    /// <summary>Default values are printed, so that "legal": false and "penalty": 0 are there to read.</summary>
    public void Json(IMessage message) => writer.WriteLine(JsonText(message));

    public static string JsonText(IMessage message) =>
        new JsonFormatter(JsonFormatter.Settings.Default.WithFormatDefaultValues(true).WithIndentation()).Format(message);

    public void Errors(IEnumerable<string> messages)
    {
        foreach (var message in messages)
        {
            Prose(new Phrase("error: ", Tone.Bad), message);
        }
    }

    public void Warnings(Language language, IEnumerable<string> messages)
    {
        foreach (var message in messages)
        {
            Prose(new Phrase(language.Say("cli.warning") + ": ", Tone.Caution), message);
        }
    }

    protected virtual void Lines(TableLayout layout) =>
        layout.Lines.ForEach(line => writer.WriteLine(string.Concat(layout.Padded(line).Select(cell => cell.Text)).TrimEnd(' ')));
}
