using System.Runtime.CompilerServices;
using CrewRoster.Solvers.Exact.Model;
using CrewRoster.Solvers.Genetic.Support;

namespace CrewRoster.Solvers.Exact.Graph;

/// <summary>
/// Round a roster, any two duties take turns. Flow may instead circle among the few duties that go well together, and
/// meet the others only in other states, where no cut between duties sees it. An automaton that makes one duty of the
/// circle take turns with one outside it ends that, for twice the states.
/// </summary>
internal static class Alternation
{
    private const int Walks = 128;

    /// <summary>The automaton for the two duties that the flow keeps furthest apart, or null if it keeps none apart.</summary>
    /// <remarks>Two duties are apart if they meet on less than the <paramref name="seldom"/> share of walks. In freely mixing flow it is half.</remarks>
    public static Automaton? For(ProofModel model, WalkGraph graph, ActiveArcs flows, double seldom, Pace pace)
    {
        var met = Meetings(model, graph, flows, pace);
        var (one, other, fewest) = (0, 0, 2 * seldom * Walks);
        for (var duty = 0; duty < model.DutyCount; duty++)
        {
            for (var next = 0; next < duty; next++)
            {
                (one, other, fewest) = met[duty, next] + met[next, duty] < fewest ? (duty, next, met[duty, next] + met[next, duty]) : (one, other, fewest);
            }
        }

        return one == other ? null : Between(model, one, other);
    }

    private static Automaton Between(ProofModel model, int one, int other)
    {
        var barred = new Automaton.Move(Automaton.Barred, 0);
        var shapes = Array.ConvertAll(model.DutyOf, duty => duty == one ? 1 : duty == other ? 2 : 0);
        return new(shapes, [[new(0, 0), new(1, 0), barred], [new(1, 0), barred, new(0, 0)]], starts: 2, new(0));
    }

    // How many random walks along the flow, from one duty until it comes again, pass each other duty.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[,] Meetings(ProofModel model, WalkGraph graph, ActiveArcs flows, Pace pace)
    {
        var (met, passed, random) = (new int[model.DutyCount, model.DutyCount], new bool[model.DutyCount], new Rng(1));
        var upTo = new double[flows.Count + 1];
        for (var arc = 0; arc < flows.Count; arc++)
        {
            upTo[arc + 1] = upTo[arc] + Math.Min(1, flows.Out[arc].Flow);
        }

        // The target of one of the arcs out of some states, drawn by its flow.
        int Follow(int first, int end)
        {
            var (from, to) = (flows.FirstOut[first], flows.FirstOut[end]);
            var place = from == to ? 0 : Array.BinarySearch(upTo, from + 1, to - from, upTo[from] + (random.Fraction() * (upTo[to] - upTo[from])));
            return from == to ? -1 : flows.Out[Math.Min(to - 1, (place < 0 ? ~place : place) - 1)].State;
        }

        for (int duty = 0, first = 0, end = 0; duty < model.DutyCount; duty++, first = end)
        {
            while (end < graph.StateCount && model.DutyOf[graph.NodeOf[end]] == duty)
            {
                end++;
            }

            for (var walk = 0; walk < Walks; walk++)
            {
                Array.Clear(passed);
                for (int state = Follow(first, end), steps = 0; state >= 0 && !passed[duty] && steps < 3 * model.DutyCount; steps++)
                {
                    pace.Spend(50);
                    var here = model.DutyOf[graph.NodeOf[state]];
                    met[duty, here] += passed[here] ? 0 : 1;
                    (passed[here], state) = (true, Follow(state, state + 1));
                }
            }
        }

        return met;
    }
}
