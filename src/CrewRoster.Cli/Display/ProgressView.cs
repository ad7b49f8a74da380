using System.Diagnostics;
using CrewRoster.Core.Text;
using CrewRoster.Reports;
using CrewRoster.Reports.Tables;
using CrewRoster.V1;

namespace CrewRoster.Cli.Display;

/// <summary>The live lines of a search. One thread reports to it while another draws it.</summary>
/// <param name="hint">The key of the last line, which says what Ctrl-C does.</param>
internal sealed class ProgressView(SolveRequest request, Language language, string hint)
{
    private const string Spinner = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";
    private const int BarCells = 24;

    private readonly TimeSpan _limit = request.Options?.TimeLimit is { } limit
        ? TimeSpan.FromSeconds(Math.Clamp(limit.Seconds + (limit.Nanos / 1e9), 0.001, int.MaxValue))
        : TimeSpan.FromSeconds(10);

    private volatile State _state = new(new("progress.solving"), null, 0);
    private int _frame;

    public void Wait(Message reason) => _state = new State(reason, null, 0);

    public void Add(Progress progress) =>
        _state = new State(new(request.Improve ? "progress.improving" : "progress.solving"), progress, Stopwatch.GetTimestamp());

    public IEnumerable<Phrase[]> Lines()
    {
        var (doing, progress, heardAt) = _state;
        var (title, advice) = (language.Say(doing), new Phrase("  " + language.Say(hint), Tone.Faint));
        var spinner = new Phrase(Spinner[_frame++ % Spinner.Length] + " ", Tone.Good);
        if (progress is null)
        {
            return [[spinner, title], [advice]];
        }

        // The clock runs on between messages, which a proof sends seldom.
        var elapsed = (progress.Elapsed?.ToTimeSpan() ?? TimeSpan.Zero) + Stopwatch.GetElapsedTime(heardAt);
        var filled = (int)(Math.Min(elapsed / _limit, 1) * BarCells);
        return
        [
            [
                spinner, title + " ", new(new string('━', filled), Tone.Good), new(new string('─', BarCells - filled), Tone.Faint),
                " " + language.Say("progress.time", ("elapsed", elapsed.TotalSeconds), ("limit", _limit.TotalSeconds)),
            ],
            [$"  {language.Say("progress.best")} ", new(Shown.Penalty(progress.BestPenalty), Tone.Strong), Bound(progress)],
            [Population(progress)],
            [advice],
        ];
    }

    private string Population(Progress progress) => "  " + language.Say(
        "progress.population", ("generation", progress.Generation), ("mean", progress.MeanPenalty), ("diversity", Shown.Percent(progress.Diversity, 0)));

    private string Bound(Progress progress) => progress is { HasLowerBound: true, BestPenalty: > 0 }
        ? ", " + language.Say("progress.bound", ("bound", progress.LowerBound), ("gap", Shown.Percent(1 - (progress.LowerBound / progress.BestPenalty))))
        : "";

    private sealed record State(Message Doing, Progress? Progress, long HeardAt);
}
