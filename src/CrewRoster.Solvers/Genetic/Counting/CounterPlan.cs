using System.Runtime.Intrinsics;
using CrewRoster.Core.Rules;
using CrewRoster.Solvers.Genetic.Costs;
using CrewRoster.Solvers.Genetic.Tours;

namespace CrewRoster.Solvers.Genetic.Counting;

/// <summary>Gives each rule the quickest counter that its shape allows. The tables are built once, for all threads and all prices.</summary>
internal sealed class CounterPlan
{
    private const int MostPairTables = 3;
    private const int SlowReach = 14;
    private const int MostAutomata = 24;
    private const int MostCellsAlone = 32_768;

    // Rules share an automaton only while it stays in the nearest cache.
    private const int MostCellsShared = 1024;

    private readonly DutyVariants _variants;
    private readonly List<Planned> _counters = [];

    /// <summary>The quickest counters come first, as each may spare a move the later ones.</summary>
    public CounterPlan(DutyVariants variants, PairTable pairs, Charge[] charges)
    {
        _variants = variants;
        if (charges.Length == 0)
        {
            return;
        }

        var packable = Enumerable.Range(0, charges.Length).Where(i => PackedTolls.CanCount(charges[i], variants.DutyCount)).ToList();
        foreach (var group in packable.Where(i => charges[i].Rule is PairRule).Chunk(PackedTolls.Width).Take(MostPairTables))
        {
            AddScan<PairReader, int>(group, new(variants, pairs, Array.ConvertAll(group, i => (PairRule)charges[i].Rule)));
        }

        AddAutomata(packable.OrderBy(i => charges[i].Rule.Reach), charges);
        foreach (var index in packable)
        {
            if (charges[index].Rule is DaySumRule sum && WeekReader.CanRead(sum))
            {
                AddScan<WeekReader, Vector256<int>>([index], new(variants, sum));
            }
        }

        foreach (var index in Enumerable.Range(0, charges.Length).Except(_counters.SelectMany(counter => counter.Charges)).OrderBy(i => charges[i].Rule.Reach).ToList())
        {
            AddRecount(index, charges[index].Rule);
        }
    }

    /// <summary>How many of the last counters take many times as long as the rest of a move.</summary>
    public int Slow { get; private set; }

    /// <summary>The charges are those that the plan was made for, at any prices.</summary>
    public Counter[] Create(Cycle cycle, Charge[] charges) =>
        [.. _counters.ConvertAll(counter => counter.Create(cycle, Array.ConvertAll(counter.Charges, i => charges[i])))];

    private void AddScan<TReader, TState>(int[] charges, TReader reader)
        where TReader : struct, IReader<TState>
        where TState : struct =>
        _counters.Add(new(charges, (cycle, priced) => new Scan<TReader, TState>(cycle, reader, new(priced))));

    private void AddAutomata(IEnumerable<int> candidates, Charge[] charges)
    {
        List<Automaton> automata = [];
        foreach (var index in candidates.Where(i => charges[i].Rule is SpanRule rule && rule.ShapeOf(_variants.All[0]) is not null).Take(MostAutomata))
        {
            if (CheckTree.Grow((SpanRule)charges[index].Rule, _variants.All, MostCellsAlone) is not { } tree)
            {
                continue;
            }

            if (automata is [.., { Trees.Length: < PackedTolls.Width } last] && ShapeReader.Build([.. last.Trees, tree], MostCellsShared) is { } shared)
            {
                automata[^1] = new([.. last.Charges, index], [.. last.Trees, tree], shared);
            }
            else if (ShapeReader.Build([tree], MostCellsAlone) is { } alone)
            {
                automata.Add(new([index], [tree], alone));
            }
        }

        automata.ForEach(automaton => AddScan<ShapeReader, int>(automaton.Charges, automaton.Reader));
    }

    private void AddRecount(int index, Rule rule)
    {
        Slow += rule.Reach >= SlowReach ? 1 : 0;
        if (rule is DaySumRule sum)
        {
            var shares = DaySumChecker.Tabulate(_variants, sum);
            _counters.Add(new([index], (cycle, priced) => new Recount(cycle, priced[0], new DaySumChecker(_variants, sum, shares))));
        }
        else
        {
            _counters.Add(new([index], (cycle, priced) => new Recount(cycle, priced[0], new RuleChecker(_variants, rule))));
        }
    }

    private sealed record Planned(int[] Charges, Func<Cycle, Charge[], Counter> Create);

    private sealed record Automaton(int[] Charges, CheckTree[] Trees, ShapeReader Reader);
}
