namespace CrewRoster.Core.Model;

/// <summary>All of a depot's duties in order: one cycle for each group of crews.</summary>
internal sealed record Roster(IReadOnlyList<Cycle> Cycles)
{
    public int Crews => Cycles.Sum(cycle => cycle.Crews);

    /// <summary>Group after group.</summary>
    public IEnumerable<Link> Links => Cycles.SelectMany(cycle => cycle);

    /// <summary>Each duty in its own group's cycle. Groups and duties stay in the order given.</summary>
    public static Roster Of(IEnumerable<Link> links) => new([.. links.GroupBy(link => link.Duty.Group).Select(group => new Cycle(group, group.Key))]);

    /// <summary>One cycle of every group's days, one group after another.</summary>
    public Cycle Joined() => Cycles[0].Form == RosterForm.Weeks ? Cycle.OfCells([.. Cycles.SelectMany(cycle => cycle.LayOut().Select(day => day.Duty))]) : new(Links);

    public Cycle? Find(string group) => Cycles.FirstOrDefault(cycle => cycle.Name == group);
}
