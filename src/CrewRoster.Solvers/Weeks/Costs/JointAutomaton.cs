using System.Runtime.CompilerServices;
using CrewRoster.Solvers.Flow;

namespace CrewRoster.Solvers.Weeks.Costs;

/// <summary>Several rules' automata run as one, so that a link costs one look-up. Its table is filled as it is used.</summary>
internal sealed class JointAutomaton
{
    private readonly CellKinds _kinds;
    private readonly RuleAutomaton[] _rules;
    private readonly Charges _charges;
    private readonly int[] _letterOf;
    private readonly int _letters;
    private readonly List<int[]> _states;
    private readonly Dictionary<string, int> _numbers = [];
    private Move[] _moves;

    public JointAutomaton(CellKinds kinds, RuleAutomaton[] rules, Charges charges)
    {
        (_kinds, _rules, _charges) = (kinds, rules, charges);
        var letters = new Dictionary<string, int>();
        _letterOf = [.. kinds.UsualLinks.Select(link => letters.NumberOf(string.Join(' ', rules.Select(rule => rule.ShapeOf(link)))))];
        (_letters, _states, _moves) = (letters.Count, [], []);
        StateOf(new int[rules.Length]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Move Step(int state, int kind, int restDays) =>
        restDays < CellKinds.UsualRests && _moves[(state * _letters) + _letterOf[(kind * CellKinds.UsualRests) + restDays]] is { State: >= 0 } known
            ? known
            : Learn(state, kind, restDays);

    private Move Learn(int state, int kind, int restDays)
    {
        var (link, next, charge) = (_kinds.LinkOf(kind, restDays), new int[_rules.Length], 0);
        for (var rule = 0; rule < _rules.Length; rule++)
        {
            (next[rule], var times) = _rules[rule].Step(_states[state][rule], link);
            charge = _charges.With(charge, _rules[rule].Column.Index, times);
        }

        var move = new Move(StateOf(next), charge);
        if (restDays < CellKinds.UsualRests)
        {
            _moves[(state * _letters) + _letterOf[(kind * CellKinds.UsualRests) + restDays]] = move;
        }

        return move;
    }

    private int StateOf(int[] states)
    {
        var state = _numbers.NumberOf(string.Join(' ', states));
        if (state == _states.Count)
        {
            _states.Add(states);
        }

        if (_states.Count * _letters > _moves.Length)
        {
            var known = _moves.Length;
            Array.Resize(ref _moves, 2 * _states.Count * _letters);
            _moves.AsSpan(known).Fill(new(-1, 0));
        }

        return state;
    }

    internal readonly record struct Move(int State, int Charge);
}
