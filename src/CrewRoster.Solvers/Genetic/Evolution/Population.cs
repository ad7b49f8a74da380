using CrewRoster.Solvers.Genetic.Costs;
using CrewRoster.Solvers.Genetic.Support;

namespace CrewRoster.Solvers.Genetic.Evolution;

/// <summary>Rosters kept for being cheap or for being different, as in Vidal's hybrid genetic search. Cheapest first.</summary>
internal sealed class Population(DutyVariants variants)
{
    private const double DiversityWeight = 0.6;

    private readonly List<Individual> _members = new(Epoch.LargestSize + 1);
    private readonly Stack<Individual> _dead = new();
    private readonly int[] _toNearest = new int[Epoch.LargestSize + 1];

    public IReadOnlyList<Individual> Members => _members;

    public Individual Spare() => _dead.TryPop(out var individual) ? individual : new Individual(variants);

    public void Clear() => _members.Clear();

    public void Add(Individual child, int size)
    {
        // A child goes before its equals, so that the search can drift across a plateau.
        var rank = 0;
        for (; rank < _members.Count && _members[rank].Cost < child.Cost; rank++)
        {
        }

        _members.Insert(rank, child);
        var (leastFit, isClone) = LeastFit();
        if (isClone || _members.Count > size)
        {
            _dead.Push(_members[leastFit]);
            _members.RemoveAt(leastFit);
        }
    }

    /// <summary>A binary tournament.</summary>
    public Individual Select(ref Rng random) => _members[Math.Min(random.Below(_members.Count), random.Below(_members.Count))];

    /// <summary>The mean share of successions in which two members differ.</summary>
    public double Diversity()
    {
        var (distance, pairs) = (0L, 0);
        for (var a = 0; a < _members.Count; a++)
        {
            for (var b = 0; b < a; b++, pairs++)
            {
                distance += _members[a].DistanceTo(_members[b]);
            }
        }

        return pairs == 0 ? 0 : (double)distance / pairs / variants.DutyCount;
    }

    /// <summary>The worst by its rank in cost plus its rank in distance from the nearest cheaper member. Never the best.</summary>
    private (int Rank, bool IsClone) LeastFit()
    {
        for (var rank = 1; rank < _members.Count; rank++)
        {
            _toNearest[rank] = int.MaxValue;
            for (var cheaper = 0; cheaper < rank; cheaper++)
            {
                _toNearest[rank] = Math.Min(_toNearest[rank], _members[rank].DistanceTo(_members[cheaper]));
            }

            if (_toNearest[rank] == 0)
            {
                return (rank, true);
            }
        }

        var (leastFit, worst) = (0, 0.0);
        for (var rank = 1; rank < _members.Count; rank++)
        {
            var moreDistant = 0;
            for (var other = 1; other < _members.Count; other++)
            {
                moreDistant += _toNearest[other] > _toNearest[rank] ? 1 : 0;
            }

            var unfitness = rank + (DiversityWeight * moreDistant);
            (leastFit, worst) = unfitness >= worst ? (rank, unfitness) : (leastFit, worst);
        }

        return (leastFit, false);
    }
}
