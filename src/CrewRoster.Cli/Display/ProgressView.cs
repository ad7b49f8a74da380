using System.Diagnostics;
using CrewRoster.V1;

namespace CrewRoster.Cli.Display;

/// <summary>The live lines of a search. One thread reports to it while another draws it.</summary>
internal sealed class ProgressView(SolveRequest request, string hint)
{
    private const string Spinner = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";
    private const int BarCells = 24;

    private readonly TimeSpan _limit = request.Options?.TimeLimit is { } limit
        ? TimeSpan.FromSeconds(Math.Clamp(limit.Seconds + (limit.Nanos / 1e9), 0.001, int.MaxValue))
        : TimeSpan.FromSeconds(10);

    private volatile State _state = new("Solving", null, 0);
    private int _frame;

    public void Wait(string reason) => _state = new State(reason, null, 0);

    public void Add(Progress progress) =>
        _state = new State(request.Improve ? "Improving" : "Solving", progress, Stopwatch.GetTimestamp());

    public IEnumerable<Phrase[]> Lines()
    {
        var (title, progress, heardAt) = _state;
        var spinner = new Phrase(Spinner[_frame++ % Spinner.Length] + " ", Tone.Good);
        if (progress is null)
        {
            return [[spinner, title], [new Phrase("  " + hint, Tone.Faint)]];
        }

        // The clock runs on between messages, which a proof sends seldom.
        var elapsed = (progress.Elapsed?.ToTimeSpan() ?? TimeSpan.Zero) + Stopwatch.GetElapsedTime(heardAt);
        var filled = (int)(Math.Min(elapsed / _limit, 1) * BarCells);
        return
        [
            [
                spinner, title + " ", new(new string('━', filled), Tone.Good), new(new string('─', BarCells - filled), Tone.Faint),
                $" {Format.Fixed(elapsed.TotalSeconds, 1)} s of {Format.Seconds(_limit)}",
            ],
            ["  best ", new(Format.Penalty(progress.BestPenalty), Tone.Strong), Bound(progress)],
            [Population(progress)],
            [new Phrase("  " + hint, Tone.Faint)],
        ];
    }

    private static string Population(Progress progress) =>
        $"  generation {progress.Generation}, mean {Format.Penalty(progress.MeanPenalty)}, "
        + $"diversity {Format.Percent(progress.Diversity, 0)}";

    private static string Bound(Progress progress) => progress is { HasLowerBound: true, BestPenalty: > 0 }
        ? $", bound {Format.Penalty(progress.LowerBound)}, gap {Format.Percent(1 - (progress.LowerBound / progress.BestPenalty))}"
        : "";

    private sealed record State(string Title, Progress? Progress, long HeardAt);
}
