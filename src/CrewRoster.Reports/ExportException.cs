namespace CrewRoster.Reports;

/// <summary>A request that cannot be exported, with every fault found in it.</summary>
internal sealed class ExportException(IReadOnlyList<ExportFault> faults)
    : Exception(string.Join('\n', faults.Select(fault => $"{fault.Field}: {fault.Message}")))
{
    public IReadOnlyList<ExportFault> Faults { get; } = faults;
}

/// <summary><paramref name="Field"/> is a path in ExportRosterRequest, such as calendar.time_zone.</summary>
internal sealed record ExportFault(string Field, string Message);
