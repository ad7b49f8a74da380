using System.Text;
using CrewRoster.Core.Text;
using Google.Protobuf;
using Spectre.Console;

namespace CrewRoster.Cli.Display;

/// <summary>Plain text, as for a pipe or a file: no colour, and no line wrapped or cut.</summary>
internal class Screen(TextWriter writer)
{
    protected const int Gutter = 2;

    public static Screen For(TextWriter writer, bool redirected) =>
        redirected || Environment.GetEnvironmentVariable("TERM") == "dumb" ? new Screen(writer) : TerminalScreen.On(writer);

    public virtual void Line(params Phrase[] phrases) => writer.WriteLine(string.Concat(phrases.Select(phrase => phrase.Text)));

    /// <summary>A line that a terminal may fold between words. Other lines stay whole, so that they can be copied.</summary>
    public virtual void Prose(params Phrase[] phrases) => Line(phrases);

    public virtual void Table(TextTable table)
    {
        var widths = Widths(table);
        foreach (var row in table.Rows)
        {
            writer.WriteLine(string.Concat(Padded(table, widths, row).Select(cell => cell.Text)).TrimEnd(' '));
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

    /// <summary>In terminal cells, of which a Korean letter takes two.</summary>
    protected static int Width(string text) => Ascii.IsValid(text) ? text.Length : text.GetCellWidth();

    protected static int[] Widths(TextTable table) =>
        [.. Enumerable.Range(0, table.Columns)
            .Select(column => table.Rows.Select(row => Width(row[column].Text)).DefaultIfEmpty().Max())];

    /// <summary>A row's cells, each with the spaces that bring it into its column.</summary>
    protected static Phrase[] Padded(TextTable table, int[] widths, Phrase[] row) =>
    [
        .. row.Select((cell, column) =>
        {
            var slack = new string(' ', widths[column] - Width(cell.Text));
            var (before, after) = table.IsRightAligned(column) ? (slack, "") : ("", slack);
            return new Phrase(before + cell.Text + (column < row.Length - 1 ? after + new string(' ', Gutter) : ""), cell.Tone);
        }),
    ];
}
