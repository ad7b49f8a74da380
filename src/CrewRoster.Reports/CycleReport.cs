using CrewRoster.Core.Model;

namespace CrewRoster.Reports;

/// <summary>One group's cycle, laid out, with what the result says of it.</summary>
internal sealed class CycleReport(Cycle cycle, V1.Evaluation evaluation, V1.Evaluation? before, V1.Changes? changes)
{
    public Cycle Cycle => cycle;

    public string Name => cycle.Name;

    public IReadOnlyList<CycleDay> Days { get; } = cycle.LayOut();

    public bool WeeksStartOnSunday => cycle[0].Duty.Slot is { WeeksStartOnSunday: true };

    public V1.Evaluation Evaluation => evaluation;

    /// <summary>Of the cycle in use, if this one improves it.</summary>
    public V1.Evaluation? Before => before;

    public V1.Changes? Changes => changes;

    public CycleInUse InUse => field ??= new(before, changes);
}

/// <summary>A roster's evaluation, and that of the one to compare it with.</summary>
internal sealed record Scores(V1.Evaluation Now, V1.Evaluation? Earlier);
