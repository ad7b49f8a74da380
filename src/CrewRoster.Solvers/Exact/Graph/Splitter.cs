using System.Runtime.CompilerServices;
using CrewRoster.Solvers.Exact.Model;
using CrewRoster.Solvers.Exact.Pricing;

namespace CrewRoster.Solvers.Exact.Graph;

/// <summary>
/// Tightens a graph where the flow is. A busy state gets copies that each <see cref="Recall"/> one thing more.
/// A copy's arcs pay for the checks that this reveals, and none of them goes back to a duty that it remembers.
/// </summary>
internal sealed class Splitter(ProofModel model, Window[] windows, Mixes mixes, Pace pace)
{
    // Forgetting an open check can save its whole weight, and flow moves to any state that still forgets one.
    // So those are split even under a trickle, and the states of a short cycle only when they are busy.
    private const double OpenCheckUrgency = 30_000;
    private const double OpenRestDayCheckUrgency = 300;
    private const double LeastUrgency = 3e-4;

    // No history grows long enough to be of use to a rule that reads more.
    private const int LongestReach = 10;

    private readonly OpenChecks _checks = new(windows, mixes);
    private readonly int _dutyReach = ReachOf(windows, readsRestDays: false);
    private readonly int _restDayReach = ReachOf(windows, readsRestDays: true);

    /// <summary>Null when no state is worth splitting. The flows are listed by target.</summary>
    public WalkGraph? Split(WalkGraph graph, ActiveArcs arriving, int mostNewArcs)
    {
        var splits = MostUrgent(graph, Candidates(graph, arriving), mostNewArcs);
        return splits.Count == 0 ? null : Apply(graph, splits);
    }

    private static int ReachOf(Window[] windows, bool readsRestDays) =>
        windows.Where(window => window.ReadsRestDays == readsRestDays && window.Reach <= LongestReach).MaxBy(window => window.Reach)?.Reach ?? 0;

    private static int Degree(WalkGraph graph, int state) => graph.FirstArc[state + 1] - graph.FirstArc[state];

    private Recall RecallOf(History history) => Recall.Next(history, _dutyReach, _restDayReach);

    private void BeginChecks(History copy, Recall recall, History original) =>
        _checks.Begin(copy.Nodes.AsSpan(^(recall.Back + 1)), ofDuties: copy.Length > original.Length, ofRestDays: recall.WithRestDays);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private List<Candidate> Candidates(WalkGraph graph, ActiveArcs arriving)
    {
        var (candidates, seen, flows) = (new List<Candidate>(), new List<int>(), new double[model.Nodes.Length]);
        for (var state = 0; state < graph.StateCount; state++)
        {
            var (history, recall) = (graph.History[state], RecallOf(graph.History[state]));
            var (first, end) = (arriving.FirstOut[state], arriving.FirstOut[state + 1]);
            for (var arc = first; arc < end && recall.Back < model.DutyCount - 1; arc++)
            {
                if (recall.NodeIn(graph.History[arriving.Target[arc]], model) is >= 0 and var before)
                {
                    if (flows[before] == 0)
                    {
                        seen.Add(before);
                    }

                    flows[before] += arriving.Flow[arc];
                }
            }

            seen.Sort();
            var copy = seen.Count > 0 ? recall.AddTo(history, 0) : history;
            foreach (var before in seen)
            {
                if (flows[before] * OpenCheckUrgency >= LeastUrgency)
                {
                    copy.Nodes[^(recall.Back + 1)] = before;
                    BeginChecks(copy, recall, history);
                    var urgency = _checks.Count == 0 ? 1 : recall.WithRestDays ? OpenRestDayCheckUrgency : OpenCheckUrgency;
                    candidates.Add(new(state, before, (float)(flows[before] * urgency)));
                }

                flows[before] = 0;
            }

            pace.Spend(10 + (10 * (end - first)) + (20 * seen.Count * (1 + windows.Length)));
            seen.Clear();
        }

        return candidates;
    }

    // A histogram finds the cut without sorting, which could not be paused.
    private List<Candidate> MostUrgent(WalkGraph graph, List<Candidate> candidates, int mostNewArcs)
    {
        const int Levels = 256;
        static int Level(Candidate candidate) => (int)Math.Clamp(8 * Math.Log2(candidate.Urgency / LeastUrgency), -1, Levels - 1);
        var arcsAt = new long[Levels + 1];
        foreach (var candidate in candidates)
        {
            pace.Spend(20);
            arcsAt[Level(candidate) + 1] += Degree(graph, candidate.State);
        }

        var (cut, room) = (Levels - 1, (long)mostNewArcs);
        for (; cut > 0 && arcsAt[cut + 1] <= room; cut--)
        {
            room -= arcsAt[cut + 1];
        }

        return candidates.FindAll(candidate =>
        {
            pace.Spend(20);
            return Level(candidate) > cut || (Level(candidate) == cut && (room -= Degree(graph, candidate.State)) >= 0);
        });
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private WalkGraph Apply(WalkGraph graph, List<Candidate> splits)
    {
        // Each old state is followed by its copies, in the order of the nodes that they add.
        var count = graph.StateCount + splits.Count;
        var (history, origin, added, renamed) = (new History[count], new int[count], new int[count], new int[graph.StateCount + 1]);
        var (arcs, recalls) = (graph.ArcCount, Array.ConvertAll(graph.History, RecallOf));
        for (int old = 0, state = 0, split = 0; old < graph.StateCount; renamed[++old] = ++state)
        {
            (history[state], origin[state], added[state]) = (graph.History[old], old, -1);
            for (; split < splits.Count && splits[split].State == old; split++)
            {
                pace.Spend(40);
                state++;
                (history[state], origin[state], added[state]) =
                    (recalls[old].AddTo(graph.History[old], splits[split].Before), old, splits[split].Before);
                arcs += Degree(graph, old);
            }
        }

        var finer = graph.Copies(history, origin, arcs);
        for (int state = 0, arc = 0; state < count; finer.FirstArc[++state] = arc)
        {
            var (old, isCopy) = (origin[state], added[state] >= 0);
            if (isCopy)
            {
                BeginChecks(history[state], recalls[old], graph.History[old]);
            }

            pace.Spend(Degree(graph, old) * (isCopy ? 15 + (20 * _checks.Count) : 12));
            for (var oldArc = graph.FirstArc[old]; oldArc < graph.FirstArc[old + 1]; oldArc++, arc++)
            {
                var to = graph.Target[oldArc];
                var copies = added.AsSpan(renamed[to] + 1, renamed[to + 1] - renamed[to] - 1);
                var copy = copies.IsEmpty ? -1 : copies.BinarySearch(recalls[to].NodeIn(history[state], model));
                var mix = graph.MixOf(oldArc);
                var cost = !isCopy ? graph.Cost[oldArc]
                    : model.DutyOf[graph.NodeOf[to]] == model.DutyOf[added[state]] ? ProofModel.Forbidden
                    : ProofModel.Add(graph.Cost[oldArc], _checks.Added(graph.NodeOf[to], ref mix));
                finer.SetArc(arc, renamed[to] + 1 + Math.Max(-1, copy), cost, mix);
            }
        }

        return finer.Trimmed(pace);
    }

    private readonly record struct Candidate(int State, int Before, float Urgency);
}
