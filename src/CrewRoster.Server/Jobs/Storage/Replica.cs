namespace CrewRoster.Server.Jobs.Storage;

internal static class Replica
{
    /// <summary>Tells an operator which process ran a job. In Kubernetes the host name is the pod's.</summary>
    public static string Name { get; } = $"{Environment.MachineName}:{Environment.ProcessId}";

    /// <summary>Names one firing on this replica.</summary>
    public static string NewWorker() => $"{Random.Shared.NextInt64():x16}@{Name}";
}
