namespace CrewRoster.Messages.Mapping.Groups;

/// <summary>A roster in the form that a request takes: one list, whether it has one group or several.</summary>
internal static class WholeRoster
{
    /// <summary>Null when it has none.</summary>
    public static V1.Roster? Of(V1.SolveResult result) => result.Groups.Count == 0 ? result.Roster : Of([.. result.Groups.Select(Named)]);

    public static V1.Roster Of(IReadOnlyList<V1.Roster> cycles) => new()
    {
        Entries = { cycles.SelectMany(cycle => cycle.Entries) },
        CycleDays = (int)cycles.Sum(cycle => (long)cycle.CycleDays),
        Weeks = (int)cycles.Sum(cycle => (long)cycle.Weeks),
    };

    private static V1.Roster Named(V1.CrewGroup group)
    {
        var roster = group.Roster?.Clone() ?? new();
        foreach (var entry in roster.Entries)
        {
            entry.Group = group.Name;
        }

        return roster;
    }
}
