using CrewRoster.Solvers.Weeks.Costs;

namespace CrewRoster.Solvers.Weeks.Grids;

/// <summary>
/// Lets a search pass through grids that break limits and hard rules, at prices that rise while one is broken and fall
/// while it is kept. It also notes where the grid is at fault, for moves to be aimed there.
/// </summary>
internal sealed class LimitPrices
{
    private const double Rise = 1.2;
    private const double Fall = 0.95;
    private const double First = 2;
    private const double Lowest = 0.5;
    private const double Highest = 1e6;

    private readonly Grid _grid;
    private readonly Column[] _columns;
    private readonly Column[] _binding;

    public LimitPrices(Grid grid, Column[] columns)
    {
        (_grid, _columns, _binding) = (grid, columns, [.. columns.Where(column => column.IsLimit || column.Rule.Hard)]);
        double[] soft = [.. columns.Except(_binding).Select(column => (double)column.Weight).Order().DefaultIfEmpty(1)];
        (UsualWeight, LightestWeight) = (soft[soft.Length / 2], soft[0]);
        Array.ForEach(_binding, column => SetPrice(column, First * UsualWeight));
        grid.Ledger.Reprice();
    }

    /// <summary>The median of the soft rules' weights, which is the unit of prices and temperatures.</summary>
    public double UsualWeight { get; }

    public double LightestWeight { get; }

    /// <summary>The places in the section at which a limit was broken when prices were last adjusted; or, if none was, any rule.</summary>
    public List<int> Faults { get; } = [];

    /// <summary>About the most that mending one of them would save.</summary>
    public double WorthOfAFault { get; private set; }

    public void Adjust(Section section)
    {
        var (ledger, dearest) = (_grid.Ledger, 0.0);
        foreach (var column in _binding)
        {
            var isBroken = ledger.Over(column.Index) > 0;
            SetPrice(column, Next(ledger.Prices[column.Index], isBroken));
            dearest = Math.Max(dearest, isBroken ? ledger.Prices[column.Index] : 0);
        }

        ledger.Reprice();
        WorthOfAFault = Math.Max(dearest, UsualWeight);
        Faults.Clear();
        var sought = Array.ConvertAll(_columns, column => ledger.Over(column.Index) > 0 && (dearest == 0 || column.IsLimit || column.Rule.Hard));
        for (var place = 0; place < section.Length; place++)
        {
            if (_grid.IsAtFault(section.Cell(place), sought))
            {
                Faults.Add(place);
            }
        }
    }

    public double Next(double price, bool isBroken) => Math.Clamp(price * (isBroken ? Rise : Fall), Lowest * UsualWeight, Highest * UsualWeight);

    // A hard rule that is no limit never costs more than its weight.
    private void SetPrice(Column column, double price) => _grid.Ledger.Prices[column.Index] = column.IsLimit ? price : Math.Min(column.Weight, price);
}
