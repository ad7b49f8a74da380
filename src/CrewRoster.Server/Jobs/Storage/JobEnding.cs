using CrewRoster.V1;

namespace CrewRoster.Server.Jobs.Storage;

/// <summary>How a job ends.</summary>
internal sealed record JobEnding(JobState State, SolveResult? Result, string? Error = null)
{
    public static JobEnding Failed(string error) => new(JobState.Failed, null, error);

    /// <summary>The state as it is stored, logged and counted.</summary>
    public string StateName => State.ToString().ToLowerInvariant();

    /// <summary>The result for lists: its figures, without the parts that grow with the roster.</summary>
    public SolveResult? Summary()
    {
        var summary = Result?.Clone();
        if (summary is not null)
        {
            summary.Roster = null;
            summary.Groups.Clear();
            summary.Convergence.Clear();
            summary.Evaluation = Figures(summary.Evaluation);
            summary.Before = Figures(summary.Before);
        }

        return summary;
    }

    private static Evaluation? Figures(Evaluation? whole) =>
        whole is null ? null : new() { Penalty = whole.Penalty, Legal = whole.Legal, Crews = whole.Crews, Strain = whole.Strain };
}
