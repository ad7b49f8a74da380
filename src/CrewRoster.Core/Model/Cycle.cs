namespace CrewRoster.Core.Model;

/// <summary>A list of duties seen as a cycle.</summary>
internal static class Cycle
{
    /// <summary>The cycle followed by so many more duties from its start, round again if need be.</summary>
    public static Duty[] Unroll(IReadOnlyList<Duty> cycle, int more)
    {
        var unrolled = new Duty[cycle.Count + more];
        for (var i = 0; i < unrolled.Length; i++)
        {
            unrolled[i] = cycle[i % cycle.Count];
        }

        return unrolled;
    }

    public static Duty[] StartingAt(IReadOnlyList<Duty> cycle, int first) => [.. cycle.Skip(first), .. cycle.Take(first)];

    /// <summary>The day on which each duty signs on, from 1.</summary>
    public static int[] SignOnDays(IReadOnlyList<Duty> cycle)
    {
        var days = new int[cycle.Count];
        for (int i = 0, day = 1; i < days.Length; day += cycle[i++].Cells)
        {
            days[i] = day;
        }

        return days;
    }
}
