using CrewRoster.V1;
using Duty = CrewRoster.Core.Model.Link;

namespace CrewRoster.Reports;

/// <summary>A day of the cycle, from 1. It lies <paramref name="Offset"/> days after the last duty signed on.</summary>
internal sealed record CycleDay(int Number, Duty Duty, int Offset)
{
    public DayKind Kind => Offset == 0 ? DayKind.Duty : Offset < Duty.Days ? DayKind.Continuation : DayKind.Rest;

    /// <summary>What a roster shows in this day's cell.</summary>
    public string Mark => Kind switch
    {
        DayKind.Duty => Duty.Id,
        DayKind.Continuation => "~",
        _ => "S",
    };

    public static List<CycleDay> LayOut(IEnumerable<Duty> roster) =>
    [
        .. roster
            .SelectMany(duty => Enumerable.Range(0, duty.Cells).Select(offset => (Duty: duty, Offset: offset)))
            .Select((cell, index) => new CycleDay(index + 1, cell.Duty, cell.Offset)),
    ];
}
