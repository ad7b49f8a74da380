namespace CrewRoster.Solvers.Exact.Graph;

/// <summary>
/// What every walk into a state has just passed, oldest first. Only the last <paramref name="Exact"/> nodes are known with
/// their rest days. For an older one the duty's first node stands in, which spares a state for each placing of them.
/// </summary>
internal readonly record struct History(int[] Nodes, int Exact)
{
    public int Length => Nodes.Length;

    /// <summary>How many of the nodes a rule can read.</summary>
    public int LengthFor(bool readsRestDays) => readsRestDays ? Exact : Nodes.Length;
}
