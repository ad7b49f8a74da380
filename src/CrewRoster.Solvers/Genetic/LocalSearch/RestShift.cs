using System.Runtime.CompilerServices;
using CrewRoster.Solvers.Genetic.Costs;
using CrewRoster.Solvers.Genetic.Support;
using CrewRoster.Solvers.Genetic.Tours;

namespace CrewRoster.Solvers.Genetic.LocalSearch;

/// <summary>Moves a rest day, or now and then all of them, from a to another duty. Half the time that duty is near.</summary>
internal sealed class RestShift(CompiledCosts costs, Candidates candidates, Tour tour) : Neighbourhood(costs, candidates, tour)
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool Find(int a, long allowance, ref Rng random)
    {
        var (cycle, held) = (Cycle, Variants.All[Cycle.Variant[a]].RestDays);
        if (held == 0 || cycle.Count == 1)
        {
            return false;
        }

        MovesScored++;
        var bits = random.Next();
        var steps = 1 + random.Below((bits & 1) == 0 ? cycle.Count - 1 : Math.Min(2, cycle.Count - 1));
        var b = cycle.After(a, (bits & 2) == 0 ? steps : cycle.Count - steps);
        Move.Count = 2;
        Move.Pieces[0] = cycle.Piece(cycle.Next[b], a);
        Move.Pieces[1] = cycle.Piece(cycle.Next[a], b);
        return Transfer(ref Move.Pieces[0], ref Move.Pieces[1], (bits & 12) == 0 ? held : 1) && CostsAtMost(allowance);
    }
}
