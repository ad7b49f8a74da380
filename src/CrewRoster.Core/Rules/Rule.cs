using CrewRoster.Core.Model;
using CrewRoster.Core.Text;

namespace CrewRoster.Core.Rules;

/// <summary>
/// A rule is checked at each link of the cycle, looking forward. The evaluator, the search and the bounds all take its
/// meaning from here, and know it only by its shape: a <see cref="PairRule"/>, <see cref="RunRule"/> or <see cref="SpanRule"/>.
/// </summary>
internal abstract record Rule
{
    public string Id { get; init; } = "";

    /// <summary>In hundredths, so that sums are exact.</summary>
    public long Weight { get; init; }

    public bool Hard { get; init; }

    /// <summary>How many times a cycle may break it at no cost.</summary>
    public long Allowed { get; init; }

    /// <summary>Where it comes from, such as an article of law.</summary>
    public string Source { get; init; } = "";

    /// <summary>The most links that one check reads.</summary>
    public abstract int Reach { get; }

    /// <summary>The most that <see cref="Times"/> can return.</summary>
    public virtual int MostTimes => 1;

    /// <summary>The longest block of rest days that it asks for or speaks of. Movable rest days may form one so long.</summary>
    public virtual int RestBlockNamed => 0;

    /// <summary>Whether keeping it keeps stretches of working days short.</summary>
    public virtual bool LimitsStretches => false;

    /// <summary>The only form of roster for which it has a meaning, or null if it suits both.</summary>
    public virtual RosterForm? OnlyFor => null;

    /// <summary>The rule as its profile states it, before <see cref="For"/>.</summary>
    public virtual Rule AsStated() => this;

    /// <summary>How many times it is broken at the first of at least <see cref="Reach"/> links.</summary>
    public abstract int Times(ReadOnlySpan<Link> ahead);

    /// <summary>Describes a check that <see cref="Times"/> finds broken. It may read further, if given more.</summary>
    public abstract Finding Explain(ReadOnlySpan<Link> ahead);

    /// <summary>The same rule, in the shape that it has for these duties.</summary>
    public virtual Rule For(IReadOnlyList<Link> links) => this;

    /// <summary>Violations that totals alone show every order to have, or null.</summary>
    public virtual Forced? ForcedBy(Census census) => null;

    /// <summary>What to try when a cycle breaks it almost everywhere, or null if that is to be expected.</summary>
    public virtual Message? Remedy(IReadOnlyList<Link> cycle) => new("REMEDY.loosen");

    public long Count(IReadOnlyList<Link> cycle)
    {
        var unrolled = Cycle.Unroll(cycle, Reach - 1);
        long count = 0;
        for (var i = 0; i < cycle.Count; i++)
        {
            count += Times(unrolled.AsSpan(i));
        }

        return count;
    }

    /// <summary>How many times a cycle pays its weight.</summary>
    public long Excess(IReadOnlyList<Link> cycle) => Math.Max(0, Count(cycle) - Allowed);

    /// <summary>A finding about some links. Its sentence gets rule, first, last, count, measured and limit besides the arguments here.</summary>
    protected Finding Found(
        string key, ReadOnlySpan<Link> links, long measured, long limit, Unit unit, params ReadOnlySpan<(string, object)> arguments) =>
        new(links.Length, measured, limit, unit, new(key,
        [
            ("rule", Id), ("first", links[0].Id), ("last", links[^1].Id), ("count", links.Length), ("measured", measured), ("limit", limit),
            .. arguments,
        ]));

    /// <summary>Null for no violation. The sentence gets rule and breaks besides the arguments here.</summary>
    protected Forced? Force(int times, string key, params ReadOnlySpan<(string, object)> arguments) => times <= 0
        ? null
        : new(times, new(key,
            [("rule", Id), ("breaks", new Message(Allowed == 0 ? "BREAKS" : "BREAKS.too-often", ("rule", Id), ("allowed", Allowed))), .. arguments]));
}
