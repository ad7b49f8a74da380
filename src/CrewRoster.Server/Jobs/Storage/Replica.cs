namespace CrewRoster.Server.Jobs.Storage;

internal static class Replica
{
    /// <summary>Tells an operator which process ran a job. In Kubernetes the host name is the pod's.</summary>
    public static string Name { get; } = $"{Environment.MachineName}:{Environment.ProcessId}";
}
