using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;

namespace CrewRoster.Solvers.Weeks.Costs;

/// <summary>A rule whose violations are counted: each past those allowed costs its weight, or breaks a limit.</summary>
internal sealed record Column(int Index, Rule Rule, bool IsLimit)
{
    public long Weight { get; } = IsLimit ? 0 : Rule.Weight;

    public static Column[] Of(Problem problem) =>
    [
        .. problem.Rules.Where(rule => rule.Weight > 0 || rule.Hard).Select(rule => (Rule: rule, IsLimit: false))
            .Concat(problem.Limits.Select(rule => (Rule: rule, IsLimit: true)))
            .Select((column, index) => new Column(index, column.Rule, column.IsLimit)),
    ];
}
