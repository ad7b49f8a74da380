using CrewRoster.Core.Text;

namespace CrewRoster.Core.Rules;

/// <summary>Why a check failed. It concerns the first <paramref name="DutyCount"/> duties that the check read.</summary>
internal sealed record Finding(int DutyCount, long Measured, long Limit, Unit Unit, Message Message)
{
    public IReadOnlyList<string> DayTypes { get; init; } = [];
}

internal enum Unit
{
    Minutes,
    MinuteOfDay,
    Days,
    Count,
}
