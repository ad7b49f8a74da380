using System.Diagnostics;

namespace CrewRoster.Solvers;

internal static class SolverActivities
{
    public static readonly ActivitySource Source = new("CrewRoster.Solvers");
}
