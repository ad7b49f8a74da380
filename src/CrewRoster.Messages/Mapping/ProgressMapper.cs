using CrewRoster.Core.Solving;
using CrewRoster.V1;
using Google.Protobuf.WellKnownTypes;

namespace CrewRoster.Messages.Mapping;

/// <summary>Turns the state of a search into messages.</summary>
internal static class ProgressMapper
{
    public static Progress ToProgress(CheckedSolve solve, RosterProgress progress, bool withRoster)
    {
        var message = new Progress
        {
            Generation = progress.Generation,
            BestPenalty = Points.FromHundredths(progress.BestPenalty),
            MeanPenalty = Points.FromHundredths((long)Math.Round(progress.MeanPenalty)),
            Diversity = progress.Diversity,
            Elapsed = progress.Elapsed.ToDuration(),
            BestRoster = withRoster ? ResultMapper.ToRoster(solve, progress.Best) : null,
        };
        if (progress.LowerBound is { } bound)
        {
            message.LowerBound = Points.FromHundredths(bound);
        }

        return message;
    }

    public static ConvergencePoint ToPoint(TimeSpan elapsed, long penalty, long? lowerBound)
    {
        var point = new ConvergencePoint { Elapsed = elapsed.ToDuration(), BestPenalty = Points.FromHundredths(penalty) };
        if (lowerBound is { } bound)
        {
            point.LowerBound = Points.FromHundredths(bound);
        }

        return point;
    }
}
