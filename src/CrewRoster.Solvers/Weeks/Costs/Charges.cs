using CrewRoster.Solvers.Flow;

namespace CrewRoster.Solvers.Weeks.Costs;

/// <summary>Numbers each list of violations that a link can have, so that tables hold one int. 0 is the empty list.</summary>
internal sealed class Charges
{
    private readonly Dictionary<(int Before, int Column, int Times), int> _numbers = [];
    private (int Column, int Times)[][] _lists = [[]];

    public int Count => 1 + _numbers.Count;

    public (int Column, int Times)[] this[int charge] => _lists[charge];

    public bool Names(int charge, bool[] columns)
    {
        foreach (var (column, _) in _lists[charge])
        {
            if (columns[column])
            {
                return true;
            }
        }

        return false;
    }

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
