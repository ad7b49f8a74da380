using CrewRoster.Core.Rules;

namespace CrewRoster.Solvers.Weeks.Costs;

/// <summary>Rules sorted by their shapes into the quickest form that each allows. Its tables fill as they are read, so it serves one thread.</summary>
internal sealed class WeekCosts
{
    private const int MostStatesOfARule = 200;
    private const double MostJointStates = 1e8;

    /// <param name="kinds">What a cell can hold.</param>
    /// <param name="columns">What is counted.</param>
    /// <param name="share">How many such costs must share the memory of one.</param>
    public WeekCosts(CellKinds kinds, Column[] columns, int share = 1)
    {
        (Kinds, Columns) = (kinds, columns);
        Pairs = new(kinds, [.. columns.Where(column => column.Rule is PairRule)], Charges, share);
        Sums = [.. columns.Select(column => WindowSum.For(column, kinds)).OfType<WindowSum>()];
        Column[] others = [.. columns.Where(column => column.Rule is not PairRule).Except(Sums.Select(sum => sum.Column))];

        // The product of the sizes far overstates the joint states, as the rules read the same days.
        var states = 1.0;
        RuleAutomaton[] automata =
        [
            .. others.Select(column => RuleAutomaton.For(column, kinds.UsualLinks, MostStatesOfARule)).OfType<RuleAutomaton>()
                .OrderBy(automaton => automaton.States).TakeWhile(automaton => (states *= automaton.States) <= MostJointStates),
        ];
        Automaton = new(kinds, automata, Charges);
        Asked = [.. others.Except(automata.Select(automaton => automaton.Column))];
    }

    public CellKinds Kinds { get; }

    public Column[] Columns { get; }

    public Charges Charges { get; } = new();

    public PairCharges Pairs { get; }

    public JointAutomaton Automaton { get; }

    public WindowSum[] Sums { get; }

    /// <summary>The rules that have no quicker form, and are asked themselves.</summary>
    public Column[] Asked { get; }
}

/// <summary>A rule that is broken when the cells of a run of days add up to too much.</summary>
/// <param name="Column">The rule.</param>
/// <param name="Values">What each kind adds, after a 0 for the rest day.</param>
/// <param name="Days">The length of the run.</param>
/// <param name="Max">The most that it may hold.</param>
/// <param name="FirstWeekday">The weekday on which every run opens, or -1 when one opens at each duty.</param>
internal sealed record WindowSum(Column Column, int[] Values, int Days, int Max, int FirstWeekday)
{
    public static WindowSum? For(Column column, CellKinds kinds)
    {
        int[] Values(Func<Core.Model.Link, int> value) => [0, .. Enumerable.Range(0, kinds.Count).Select(kind => value(kinds.LinkOf(kind, 0)))];
        return column.Rule switch
        {
            DaySumRule days => new(column, Values(link => days.Measure.Of(link)), days.Days, days.Max, -1),
            WeekSumRule week => new(column, Values(week.Value), 7, week.Max, kinds.Members(0)[0].Slot!.WeeksStartOnSunday ? 6 : 0),
            _ => null,
        };
    }

    public bool OpensAt(int cell, int kind) => FirstWeekday < 0 ? kind != CellKinds.Rest : cell % 7 == FirstWeekday;
}
