using CrewRoster.Reports.Tables;
using Spectre.Console;
using Spectre.Console.Rendering;

namespace CrewRoster.Cli.Display;

/// <summary>A terminal: colour, lines folded to its width, and live progress. Nothing is ever parsed as markup.</summary>
internal sealed class TerminalScreen(TextWriter writer, Func<IAnsiConsole> open) : Screen(writer)
{
    private const int NarrowestFold = 16;
    private const int MostFoldedLines = 3;
    private const int OwnLineIndent = 5;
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

    /// <summary>Only the last column folds. Where it has too little room, it goes on lines of its own.</summary>
    protected override void Lines(TableLayout layout)
    {
        var (indent, segments) = (layout.Indent, new List<Segment>());
        var room = Console.Profile.Width - indent;
        var foldsInPlace = room >= indent
            || (room >= NarrowestFold && layout.Lines.TrueForAll(line => TableLayout.Width(line[^1].Text) <= room * MostFoldedLines));
        foreach (var line in layout.Lines)
        {
            var cells = layout.Padded(line).Select(Styled).ToArray();
            var before = line.SkipLast(1).Any(cell => cell.Text.Length > 0) ? [.. cells[..^1], Segment.LineBreak] : Array.Empty<Segment>();
            segments.AddRange(
                TableLayout.Width(line[^1].Text) <= Math.Max(room, 0) || !layout.EndsInProse ? cells
                : foldsInPlace ? [.. cells[..^1], .. Fold([line[^1]], indent)]
                : [.. before, Segment.Padding(OwnLineIndent), .. Fold([line[^1]], OwnLineIndent)]);
            segments.Add(Segment.LineBreak);
        }

        Console.Write(new Laid(segments));
    }

    /// <summary>Later lines hang in a little, which shows where the next sentence starts.</summary>
    private IEnumerable<Segment> Fold(Phrase[] phrases, int indent)
    {
        var room = Math.Max(Console.Profile.Width - indent, NarrowestFold) - TableLayout.Gutter;
        return Segment.SplitLines(((IRenderable)Join(phrases)).Render(RenderOptions.Create(Console), room))
            .SelectMany((line, i) => i == 0 ? line : [Segment.LineBreak, Segment.Padding(indent + TableLayout.Gutter), .. line]);
    }

    private static Segment Styled(Phrase phrase) => new(phrase.Text, StyleOf(phrase.Tone));

    private static Paragraph Join(Phrase[] phrases) =>
        phrases.Aggregate(new Paragraph(), (line, phrase) => line.Append(phrase.Text, StyleOf(phrase.Tone)));

    private static Style StyleOf(Tone tone) => tone switch
    {
        Tone.Faint => new Style(decoration: Decoration.Dim),
        Tone.Strong or Tone.Total => new Style(decoration: Decoration.Bold),
        Tone.Good or Tone.Rest => new Style(Color.Green, decoration: Decoration.Bold),
        Tone.Caution => new Style(Color.Olive),
        Tone.Changed => new Style(Color.Teal, decoration: Decoration.Bold),
        Tone.Bad => new Style(Color.Red, decoration: Decoration.Bold),
        _ => Style.Plain,
    };

    /// <summary>Text that is already laid out.</summary>
    private sealed class Laid(List<Segment> segments) : Renderable
    {
        protected override IEnumerable<Segment> Render(RenderOptions options, int maxWidth) => segments;
    }
}
