using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using CrewRoster.Solvers.Genetic.Support;

namespace CrewRoster.Solvers.Genetic.Counting;

/// <summary>An automaton for up to four rules that read only shapes. A state is the checks that are open, numbered by its row's first cell.</summary>
internal readonly struct ShapeReader(Flat<int> letterOf, Flat<int> next, Flat<ulong> settled) : IReader<int>
{
    /// <summary>Null if it would have more cells than this.</summary>
    public static ShapeReader? Build(CheckTree[] trees, int mostCells)
    {
        // Variants that no rule tells apart share a letter.
        var (letters, samples, letterOf) = (new Dictionary<string, int>(), new List<int>(), new int[trees[0].ShapeOf.Length]);
        for (var variant = 0; variant < letterOf.Length; variant++)
        {
            letterOf[variant] = Number(letters, Array.ConvertAll(trees, tree => (char)tree.ShapeOf[variant]), out var isNew);
            if (isNew)
            {
                samples.Add(variant);
            }
        }

        var (numbers, next, settled) = (new Dictionary<string, int> { [""] = 0 }, new List<int>(), new List<ulong>());
        List<int[]> states = [[]];
        for (var state = 0; state < states.Count && states.Count * samples.Count <= mostCells; state++)
        {
            foreach (var variant in samples)
            {
                var (open, counts) = Advance(trees, states[state], variant);
                next.Add(samples.Count * Number(numbers, MemoryMarshal.Cast<int, char>(open), out var isNew));
                settled.Add(counts);
                if (isNew)
                {
                    states.Add(open);
                }
            }
        }

        return states.Count * samples.Count > mostCells ? null : new(new(letterOf), new([.. next]), new([.. settled]));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Read(ref int state, int variant)
    {
        var cell = state + letterOf[variant];
        state = next[cell];
        return settled[cell];
    }

    public bool AreSame(int a, int b) => a == b;

    /// <summary>Opens a check of each rule, and shows a variant to all. A check is its node times the number of trees, plus its tree.</summary>
    private static (int[] Open, ulong Counts) Advance(CheckTree[] trees, int[] checks, int variant)
    {
        var (open, counts) = (new List<int>(), 0UL);
        for (var i = 0; i < checks.Length + trees.Length; i++)
        {
            var (node, lane) = Math.DivRem(i < checks.Length ? checks[i] : i - checks.Length, trees.Length);
            var then = trees[lane].Next(node, trees[lane].ShapeOf[variant]);
            counts += then == CheckTree.Broken ? PackedTolls.One(lane) : 0;
            if (then >= 0)
            {
                open.Add((then * trees.Length) + lane);
            }
        }

        return ([.. open], counts);
    }

    private static int Number(Dictionary<string, int> numbers, ReadOnlySpan<char> key, out bool isNew)
    {
        var text = key.ToString();
        isNew = numbers.TryAdd(text, numbers.Count);
        return numbers[text];
    }
}
