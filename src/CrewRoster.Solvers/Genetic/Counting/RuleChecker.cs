using System.Runtime.CompilerServices;
using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;
using CrewRoster.Solvers.Genetic.Costs;

namespace CrewRoster.Solvers.Genetic.Counting;

/// <summary>Asks the rule itself, so it serves a rule of any shape.</summary>
internal sealed class RuleChecker(DutyVariants variants, Rule rule) : IChecker
{
    private readonly Link[] _links = new Link[variants.DutyCount + rule.Reach];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Check(ReadOnlySpan<int> row, Span<int> times)
    {
        var links = _links.AsSpan(0, row.Length);
        for (var i = 0; i < row.Length; i++)
        {
            links[i] = variants.All[row[i]];
        }

        for (var i = 0; i < times.Length; i++)
        {
            times[i] = rule.Times(links[i..]);
        }
    }
}
