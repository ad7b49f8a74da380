using CrewRoster.Core.Groups;
using CrewRoster.Core.Model;
using CrewRoster.Core.Text;
using CrewRoster.Messages.Text;

namespace CrewRoster.Messages.Mapping.Groups;

/// <summary>Checks the limits on spreads, and says which of them a roster misses.</summary>
internal static class SpreadMapper
{
    private const double Widest = 100;

    private static readonly string[] Names = ["paid", "night-work", "standbys", "weekends off"];

    /// <param name="split">What was asked.</param>
    /// <param name="inUse">For improve: the spreads of the roster in use, which a limit can only narrow.</param>
    /// <param name="faults">Hears what is wrong.</param>
    public static Dictionary<Share, double> Read(V1.Split split, IEnumerable<V1.Spread>? inUse, Faults faults)
    {
        var limits = inUse?.ToDictionary(spread => (Share)(spread.Share - 1), spread => spread.Value) ?? new() { [Share.Paid] = 0.01, [Share.Night] = 0.1 };
        var seen = new HashSet<V1.Share>();
        foreach (var (path, limit) in faults.Each("split.spreads", split.Spreads, Shares.All.Count))
        {
            var share = (Share)(limit.Share - 1);
            if (!Enum.IsDefined(share) || !seen.Add(limit.Share))
            {
                faults.Add($"{path}.share", "Missing, unknown or repeated; give each of SHARE_PAID, SHARE_NIGHT, SHARE_STANDBYS and SHARE_WEEKENDS_OFF at most once.");
            }
            else if (limit.HasMost)
            {
                limits[share] = Math.Min(faults.InRange<double>($"{path}.most", limit.Most, 0, Widest), inUse is null ? Widest : limits[share]);
            }
            else if (inUse is null)
            {
                limits.Remove(share);
            }
        }

        return limits;
    }

    public static IEnumerable<V1.Spread> Write(Roster roster) => Shares.All.Select(share => Spread.Of(share, roster)).Select(spread =>
        new V1.Spread { Share = (V1.Share)(spread.Share + 1), Value = spread.Value, HighestGroup = spread.Highest, LowestGroup = spread.Lowest });

    /// <summary>Adds the limits to a whole roster's spreads, and first among its warnings one for each that is missed.</summary>
    public static void Mark(V1.Evaluation whole, IReadOnlyDictionary<Share, double> limits, Language language)
    {
        foreach (var spread in whole.Spreads.Reverse())
        {
            if (limits.TryGetValue((Share)(spread.Share - 1), out var limit))
            {
                (spread.Limit, spread.Exceeded) = (limit, Spread.Over(spread.Value, limit) > 0);
            }

            if (spread.Exceeded)
            {
                whole.Warnings.Insert(0, new Message(
                    "SPREAD_NOT_MET", ("share", Names[(int)spread.Share - 1]), ("percent", 100 * spread.Value), ("limit", 100 * limit),
                    ("highest", spread.HighestGroup), ("lowest", spread.LowestGroup)).ToWarning(language));
            }
        }
    }
}
