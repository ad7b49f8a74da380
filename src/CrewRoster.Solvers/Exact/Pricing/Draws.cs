using CrewRoster.Solvers.Exact.Graph;
using CrewRoster.Solvers.Exact.Model;

namespace CrewRoster.Solvers.Exact.Pricing;

/// <summary>Numbers the few different ways in which arcs use some budgets. Draw 0 uses none.</summary>
internal sealed class Draws
{
    private readonly List<int[]> _uses = [];

    public Draws(Mixes mixes, Budget[] budgets)
    {
        int[] Uses(int mix) => Array.ConvertAll(budgets, budget => budget.Counter == Tariff.None ? 0 : mixes[mix][budget.Counter]);
        OfMix = Automaton.Classes(mixes.Count, mix => Automaton.Key(Uses(mix)));
        for (var mix = 0; mix < OfMix.Length; mix++)
        {
            if (OfMix[mix] == _uses.Count)
            {
                _uses.Add(Uses(mix));
            }
        }
    }

    public int[] OfMix { get; }

    public int Count => _uses.Count;

    /// <summary>How much a draw uses of each budget.</summary>
    public int[] this[int draw] => _uses[draw];
}
