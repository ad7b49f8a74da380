using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;

namespace CrewRoster.Core.Weeks;

/// <summary>Broken by each of these duties that is not followed, on the next day, by one that it is tied to.</summary>
internal sealed record TieRule(IReadOnlySet<Duty> Firsts) : PairRule
{
    /// <summary>The limit that keeps the ties that a cycle has. None if it has none.</summary>
    public static IEnumerable<Rule> KeptBy(Cycle inUse)
    {
        var rule = new TieRule(inUse.Where((link, place) => link.IsTiedTo(inUse[(place + 1) % inUse.Count])).Select(link => link.Duty).ToHashSet());
        return rule.AsLimit(rule.Count(inUse));
    }

    /// <summary>The limit that ties each duty that can be: the next day must have enough of the duties that it is tied to.</summary>
    public static IEnumerable<Rule> Among(IReadOnlyList<Link> links)
    {
        var (onDay, firsts, untied) = (links.CountBy(link => (link.Duty.Slot!.Day, link.Id)).ToDictionary(), new HashSet<Duty>(), 0);
        foreach (var alike in links.Select(link => link.Duty).Where(duty => duty.TiedTo.Count > 0).GroupBy(duty => (Next: duty.Slot!.After(1), duty.Id)))
        {
            var left = alike.Count();
            foreach (var second in alike.First().TiedTo.Select(id => (alike.Key.Next, id)).Where(onDay.ContainsKey))
            {
                var tied = Math.Min(left, onDay[second]);
                (left, onDay[second]) = (left - tied, onDay[second] - tied);
            }

            if (left < alike.Count())
            {
                firsts.UnionWith(alike);
                untied += left;
            }
        }

        return new TieRule(firsts).AsLimit(untied);
    }

    public override int Times(Link a, Link b) => a.Duty.TiedTo.Count > 0 && !a.IsTiedTo(b) && Firsts.Contains(a.Duty) ? 1 : 0;

    public override Finding Explain(ReadOnlySpan<Link> ahead) => Found("TIE", ahead[..2], 1, 0, Unit.Count, ("seconds", ahead[0].Duty.TiedTo));

    private IEnumerable<Rule> AsLimit(long allowed) => Firsts.Count == 0 ? [] : [this with { Id = "ties", Allowed = allowed }];
}
