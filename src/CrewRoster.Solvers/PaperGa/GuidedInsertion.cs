using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;
using CrewRoster.Solvers.Genetic.Support;

namespace CrewRoster.Solvers.PaperGa;

/// <summary>
/// The paper's mutation: one duty is taken out and put back elsewhere, steered by C1 and C5.
/// Under another profile it is steered by every rule on runs of three duties or more.
/// </summary>
internal sealed class GuidedInsertion(Problem problem)
{
    private readonly RunRule[] _runs = [.. problem.Rules.OfType<RunRule>().Where(rule => rule.Length > 2)];

    public int[] Mutate(int[] order, ref Rng random)
    {
        if (order.Length < 3)
        {
            return order;
        }

        var taken = Draw(TakingOdds(order), ref random);
        var others = order.Where((_, place) => place != taken).ToList();
        var odds = PlacingOdds(others, order[taken]);
        odds[taken % others.Count] = 0;
        others.Insert(Draw(odds, ref random), order[taken]);
        return [.. others];
    }

    /// <summary>2 for the second duty of a broken run of four or the middle one of three, and 1 for the others.</summary>
    public int[] TakingOdds(int[] order) =>
    [
        .. Enumerable.Range(0, order.Length).Select(place =>
            _runs.Any(rule => Broken(rule, i => order[Wrap(place - ((rule.Length - 1) / 2) + i, order.Length)])) ? 2 : 1),
    ];

    /// <summary>For the place before each of the others: 1 if the duty would be in a broken run there, and otherwise 2.</summary>
    public int[] PlacingOdds(IReadOnlyList<int> others, int duty)
    {
        int At(int place, int offset) => Wrap(offset, others.Count + 1) is > 0 and var after ? others[(place + after - 1) % others.Count] : duty;

        return
        [
            .. Enumerable.Range(0, others.Count).Select(place =>
                _runs.Any(rule => Enumerable.Range(0, rule.Length).Any(back => Broken(rule, i => At(place, i - back)))) ? 1 : 2),
        ];
    }

    private static int Wrap(int place, int count) => ((place % count) + count) % count;

    private static int Draw(int[] odds, ref Rng random)
    {
        var index = 0;
        for (var ticket = random.Below(odds.Sum()); ticket >= odds[index]; index++)
        {
            ticket -= odds[index];
        }

        return index;
    }

    private bool Broken(RunRule rule, Func<int, int> dutyAt) =>
        rule.Times([.. Enumerable.Range(0, rule.Length).Select(i => problem.Links[dutyAt(i)])]) > 0;
}
