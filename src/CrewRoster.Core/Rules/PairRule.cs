using CrewRoster.Core.Model;

namespace CrewRoster.Core.Rules;

/// <summary>
/// A rule on a duty and the next, which the solvers compile to a table. Of the next duty's rest days
/// it may ask only whether there are any.
/// </summary>
internal abstract record PairRule : Rule
{
    public sealed override int Reach => 2;

    public abstract int Times(Duty a, Duty b);

    public sealed override int Times(ReadOnlySpan<Duty> ahead) => Times(ahead[0], ahead[1]);
}
