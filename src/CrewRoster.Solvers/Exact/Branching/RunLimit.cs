using CrewRoster.Core.Rules;

namespace CrewRoster.Solvers.Exact.Branching;

/// <summary>How often the rosters of a case may break a run rule.</summary>
/// <param name="Rule">One that runs on through rest days.</param>
/// <param name="Counter">Where the arcs count it.</param>
/// <param name="OtherCosts">The least that all other rules cost any roster.</param>
/// <param name="Most">The case's own limit.</param>
internal sealed record RunLimit(RunRule Rule, int Counter, double OtherCosts, int Most = int.MaxValue)
{
    /// <summary>The same, for the rosters within a penalty.</summary>
    public RunLimit Within(long penalty) => this with { Most = (int)Math.Clamp(Math.Floor((penalty + 0.5 - OtherCosts) / Rule.Weight), 0, Most) };
}
