using Spectre.Console;
using Spectre.Console.Rendering;

namespace CrewRoster.Cli.Display;

/// <summary>A terminal: colour, lines folded to its width, and live progress. Nothing is ever parsed as markup.</summary>
internal sealed class TerminalScreen(TextWriter writer, Func<IAnsiConsole> open) : Screen(writer)
{
    private const int NarrowestFold = 20;
    private static readonly TimeSpan Frame = TimeSpan.FromMilliseconds(100);

    private readonly Lazy<IAnsiConsole> _console = new(open);

    private IAnsiConsole Console => _console.Value;

    public static TerminalScreen On(TextWriter writer) => new(writer, () => AnsiConsole.Create(new AnsiConsoleSettings
    {
        Out = new AnsiConsoleOutput(writer),
        Ansi = OperatingSystem.IsWindows() ? AnsiSupport.Detect : AnsiSupport.Yes,
        Interactive = InteractionSupport.Yes,
        Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
    }));

    public override void Line(params Phrase[] phrases) => Console.Write(new Laid([.. phrases.Select(Styled), Segment.LineBreak]));

    public override void Prose(params Phrase[] phrases) => Console.Write(new Laid([.. Fold(phrases, 0), Segment.LineBreak]));

    /// <summary>Only the last column folds. Where it has no room, the terminal wraps the whole line.</summary>
    public override void Table(TextTable table)
    {
        var widths = Widths(table);
        var indent = widths[..^1].Sum(width => width + Gutter);
        var room = Console.Profile.Width - indent;
        var segments = new List<Segment>();
        foreach (var row in table.Rows)
        {
            var folds = room >= NarrowestFold && Width(row[^1].Text) > room;
            var cells = Padded(table, widths, row);
            segments.AddRange(folds ? [.. cells[..^1].Select(Styled), .. Fold([row[^1]], indent)] : cells.Select(Styled));
            segments.Add(Segment.LineBreak);
        }

        Console.Write(new Laid(segments));
    }

    public override async Task<T> WhileShowingAsync<T>(Func<IEnumerable<Phrase[]>> lines, Func<Task<T>> work)
    {
        // A result that comes within two frames needs no progress, which would only flicker.
        var task = work();
        if (await Task.WhenAny(task, Task.Delay(Frame * 2)) != task)
        {
            await Console.Live(Text.Empty).AutoClear(true).StartAsync(async live =>
            {
                while (!task.IsCompleted)
                {
                    live.UpdateTarget(new Rows(lines().Select(Join)));
                    await Task.WhenAny(task, Task.Delay(Frame));
                }
            });
        }

        return await task;
    }

    public override void Restore() => Console.Cursor.Show();

    /// <summary>Later lines hang in a little, which shows where the next sentence starts.</summary>
    private IEnumerable<Segment> Fold(Phrase[] phrases, int indent)
    {
        var room = Math.Max(Console.Profile.Width - indent, NarrowestFold) - Gutter;
        return Segment.SplitLines(((IRenderable)Join(phrases)).Render(RenderOptions.Create(Console), room))
            .SelectMany((line, i) => i == 0 ? line : [Segment.LineBreak, Segment.Padding(indent + Gutter), .. line]);
    }

    private static Segment Styled(Phrase phrase) => new(phrase.Text, StyleOf(phrase.Tone));

    private static Paragraph Join(Phrase[] phrases) =>
        phrases.Aggregate(new Paragraph(), (line, phrase) => line.Append(phrase.Text, StyleOf(phrase.Tone)));

    private static Style StyleOf(Tone tone) => tone switch
    {
        Tone.Faint => new Style(decoration: Decoration.Dim),
        Tone.Strong => new Style(decoration: Decoration.Bold),
        Tone.Good => new Style(Color.Green, decoration: Decoration.Bold),
        Tone.Caution => new Style(Color.Olive),
        Tone.Bad => new Style(Color.Red, decoration: Decoration.Bold),
        _ => Style.Plain,
    };

    /// <summary>Text that is already laid out.</summary>
    private sealed class Laid(List<Segment> segments) : Renderable
    {
        protected override IEnumerable<Segment> Render(RenderOptions options, int maxWidth) => segments;
    }
}
