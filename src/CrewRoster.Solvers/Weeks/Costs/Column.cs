using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;
using CrewRoster.Solvers.Flow;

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

/// <summary>Numbers each list of violations that a link can have, so that tables hold one int. 0 is the empty list.</summary>
internal sealed class Charges
{
    private readonly Dictionary<(int Before, int Column, int Times), int> _numbers = [];
    private (int Column, int Times)[][] _lists = [[]];

    public int Count => 1 + _numbers.Count;

    public (int Column, int Times)[] this[int charge] => _lists[charge];

    public int With(int charge, int column, int times)
    {
        if (times == 0)
        {
            return charge;
        }

        var longer = 1 + _numbers.NumberOf((charge, column, times));
        if (longer == _lists.Length)
        {
            Array.Resize(ref _lists, 2 * longer);
        }

        _lists[longer] ??= [.. _lists[charge], (column, times)];
        return longer;
    }
}
