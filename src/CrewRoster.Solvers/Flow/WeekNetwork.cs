using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;
using CrewRoster.Solvers.Weeks.Costs;

namespace CrewRoster.Solvers.Flow;

/// <summary>A network for as many of a problem's rules as there is room for, and the kinds that its cells stand for.</summary>
internal sealed record WeekNetwork(Network Network, CellKinds Kinds)
{
    private const int MostKinds = 150;
    private const int MostRawArcs = 400_000;
    private const int MostArcs = 20_000;
    private const int StatesOfASmallRule = 40;
    private const int StatesOfALargeRule = 1000;

    /// <summary>Null if the duties are of too many kinds, or a stop came first.</summary>
    public static WeekNetwork? OfDuties(CellKinds kinds, int days, Column[] columns, StopRules stop) =>
        kinds.Count > MostKinds ? null : Largest(kinds, days, columns, kinds.AreRepeated, stop);

    /// <summary>The network of worked days and rest days alone, under the rules that ask no more.</summary>
    public static WeekNetwork? OfDays(CellKinds kinds, int days, Column[] columns, StopRules stop)
    {
        bool AsksNoMore(Column column) => column.Rule switch
        {
            PairRule pair => pair.Reads == PairReading.Days,
            SpanRule span => kinds.UsualLinks.GroupBy(link => (link.Duty.Slot!.Day, link.RestDays), span.ShapeOf).All(shapes => shapes.Distinct().Count() == 1),
            _ => false,
        };
        return Largest(kinds.ByDay(), days, columns, largeRules: true, stop, AsksNoMore);
    }

    /// <summary>The grid that a walk's cells make.</summary>
    public Cycle CycleOf(int[] cells) => Kinds.CycleOf(Array.ConvertAll(cells, cell => cell < Kinds.Count ? cell : CellKinds.Rest));

    private static WeekNetwork? Largest(CellKinds kinds, int days, Column[] columns, bool largeRules, StopRules stop, Func<Column, bool>? isKept = null)
    {
        Column[] kept = [.. columns.Where(isKept ?? (_ => true))];
        Column[] pairRules = [.. kept.Where(column => column.Rule is PairRule)];
        RuleAutomaton[] automata =
            [.. kept.Select(column => RuleAutomaton.For(column, kinds.UsualLinks, largeRules ? StatesOfALargeRule : StatesOfASmallRule)).OfType<RuleAutomaton>()];
        RuleAutomaton[][] choices = [automata, [.. automata.Where(automaton => automaton.States <= StatesOfASmallRule)], []];
        return choices.DistinctBy(choice => choice.Length)
            .Select(choice => new NetworkBuilder(kinds, days, columns, pairRules, choice).Build(MostRawArcs, stop))
            .FirstOrDefault(network => network?.Arcs.Length <= MostArcs) is { } largest ? new(largest, kinds) : null;
    }
}
