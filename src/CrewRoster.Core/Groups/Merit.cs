namespace CrewRoster.Core.Groups;

/// <summary>What decides between two rosters, the weightiest first. Less is better.</summary>
/// <param name="Excess">Over the limits and sizes that no answer may break.</param>
/// <param name="FellBack">The groups that keep only their fallback's limits.</param>
/// <param name="Unevenness">Over the limits on spreads.</param>
/// <param name="Penalty">In hundredths.</param>
internal sealed record Merit(long Excess, int FellBack, double Unevenness, long Penalty)
{
    public bool KeepsAll => this is (0, 0, 0, _);

    public bool Beats(Merit? other) => other is null
        || (Excess != other.Excess ? Excess < other.Excess
            : FellBack != other.FellBack ? FellBack < other.FellBack
            : Unevenness != other.Unevenness ? Unevenness < other.Unevenness
            : Penalty < other.Penalty);
}
