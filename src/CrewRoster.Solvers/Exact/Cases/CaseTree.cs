using CrewRoster.Core.Model;

namespace CrewRoster.Solvers.Exact.Cases;

/// <summary>
/// A relaxation may break a rule 5.8 times, and a roster cannot. So the rosters are parted into cases by how often they break
/// each rule, and the case with the lowest bound is worked on until none is left.
/// </summary>
internal sealed class CaseTree : IScoreboard
{
    /// <summary>In all the open cases together.</summary>
    public const int MostArcs = 3_000_000;

    private readonly Proof _whole;
    private readonly List<Case> _open = [];

    public CaseTree(Proof whole, RangedRule? ranged = null)
    {
        _whole = whole;
        var all = whole.Part(this);
        _open.Add(new(Relaxation.First(all, ranged), new(all)));
    }

    public long? BestPenalty => _whole.BestPenalty;

    public IReadOnlyList<Link>? BestRoster => _whole.BestRoster;

    /// <summary>Runs rounds until the proof is complete or they have taken so much work.</summary>
    /// <param name="work">The work after which no round begins.</param>
    /// <param name="isTrial">Whether to try only what ends an easy proof.</param>
    public void Run(long work = long.MaxValue, bool isTrial = false)
    {
        for (var begun = _whole.Pace.Spent; !_whole.IsComplete && _whole.Pace.Spent - begun < work; Raise(0))
        {
            // The last to close stays, as its bound is then the whole proof's.
            var lowest = Lowest();
            _open.RemoveAll(open => open.Proof.IsComplete && open != lowest);
            if (lowest.Round(MostArcs + lowest.ArcCount - _open.Sum(open => open.ArcCount), isTrial) is { } split)
            {
                _open.Add(lowest.Within(lowest.Proof.Part(this), split.Counter, split.Fewer));
                _open.Add(lowest.Within(lowest.Proof.Part(this), split.Counter, split.More));
                _open.Remove(lowest);
            }
        }
    }

    public void Offer(IReadOnlyList<Link> roster) => _whole.Offer(roster);

    // While the first case is being made, it is not yet listed.
    public void Raise(long lowerBound) => _whole.Raise(_open.Count == 0 ? lowerBound : Lowest().Proof.Bound);

    private Case Lowest() => _open.Aggregate((one, other) => one.Proof.Bound <= other.Proof.Bound ? one : other);
}
