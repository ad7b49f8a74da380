using CrewRoster.Core.Model;

namespace CrewRoster.Core.Rules;

/// <summary>What the first few links of a check already tell: its least count, and whether later ones can still raise it.</summary>
internal readonly record struct Outlook(int Least, bool Settled)
{
    public static Outlook Open => default;

    public static Outlook Kept => new(0, Settled: true);

    public static Outlook Broken => new(1, Settled: true);

    public static Outlook BrokenIf(bool broken) => new(broken ? 1 : 0, Settled: true);
}

/// <summary>
/// A rule that reads links one by one until it has its verdict. The one reading serves a whole cycle and the unfinished
/// paths of a proof, so the two cannot disagree.
/// </summary>
internal abstract record SpanRule : Rule
{
    /// <summary>The check at the first link. Its count never falls as more are known, and it is settled by <see cref="Rule.Reach"/>.</summary>
    public abstract Outlook Look(ReadOnlySpan<Link> known);

    /// <summary>
    /// A number for all that <see cref="Look"/> reads of a link, so that the solvers can build an automaton.
    /// Null if it reads times, in which nearly all links differ.
    /// </summary>
    public abstract int? ShapeOf(Link link);

    /// <summary>
    /// A number for all that a check which is still open remembers of these links. Checks with the same one go on alike,
    /// which keeps the automaton of a far-reaching rule small. Null if it may remember every shape.
    /// </summary>
    public virtual int? Gist(ReadOnlySpan<Link> known) => null;

    /// <summary>The same rule, which may tell sooner for knowing that only these links can follow.</summary>
    public virtual SpanRule Expecting(IReadOnlyList<Link> links) => this;

    public sealed override int Times(ReadOnlySpan<Link> ahead) => Look(ahead).Least;
}
