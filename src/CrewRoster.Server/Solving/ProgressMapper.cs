using CrewRoster.Server.Mapping;
using CrewRoster.Solvers;
using CrewRoster.V1;
using Google.Protobuf.WellKnownTypes;

namespace CrewRoster.Server.Solving;

/// <summary>Turns the state of a search into messages.</summary>
internal static class ProgressMapper
{
    private const double Hundredths = 100;

    public static Progress ToProgress(CheckedSolve solve, SolverProgress progress, bool withRoster)
    {
        var message = new Progress
        {
            Generation = progress.Generation,
            BestPenalty = progress.BestPenalty / Hundredths,
            MeanPenalty = progress.MeanPenalty / Hundredths,
            Diversity = progress.Diversity,
            Elapsed = progress.Elapsed.ToDuration(),
            BestRoster = withRoster ? ResultMapper.ToRoster(solve, progress.Best) : null,
        };
        if (progress.LowerBound is { } bound)
        {
            message.LowerBound = bound / Hundredths;
        }

        return message;
    }

    public static ConvergencePoint ToPoint(TimeSpan elapsed, long penalty, long? lowerBound)
    {
        var point = new ConvergencePoint { Elapsed = elapsed.ToDuration(), BestPenalty = penalty / Hundredths };
        if (lowerBound is { } bound)
        {
            point.LowerBound = bound / Hundredths;
        }

        return point;
    }
}
