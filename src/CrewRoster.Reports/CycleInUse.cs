using CrewRoster.Core.Model;

namespace CrewRoster.Reports;

/// <summary>What the cycle in use had, wherever an improved one differs from it.</summary>
internal sealed class CycleInUse
{
    private readonly Dictionary<int, string> held = [];
    private readonly Dictionary<string, string> successors = [];

    /// <summary>Knows of no change unless it has both, as in the results of earlier releases.</summary>
    public CycleInUse(V1.Evaluation? before, V1.Changes? changes)
    {
        if (before is not { Days: { Count: > 0 } days } || changes is null)
        {
            return;
        }

        foreach (var day in changes.Days)
        {
            var cell = days[(int)((day + Math.Max(changes.FirstDayInUse, 1L) - 2) % days.Count)];
            var id = Shown.Text(cell.DutyId, InputLimits.IdLength);
            held[day] = cell.Kind switch
            {
                V1.DayKind.Duty => id,
                V1.DayKind.Continuation => id + DutyClass.ContinuationLetter,
                _ => $"{DutyClass.RestLetter}",
            };
        }

        var ids = days.Where(day => day.Kind == V1.DayKind.Duty).Select(day => day.DutyId).ToList();
        foreach (var (place, id) in ids.Index())
        {
            successors[id] = ids[(place + 1) % ids.Count];
        }
    }

    /// <summary>Null where the cell has not changed.</summary>
    public string? Held(int day) => held.GetValueOrDefault(day);

    /// <summary>The duty that came after this day's, if another does now.</summary>
    public string? Successor(CycleDay day) => successors.GetValueOrDefault(day.Link.Id) is { } id && id != day.Next.Id ? id : null;
}
