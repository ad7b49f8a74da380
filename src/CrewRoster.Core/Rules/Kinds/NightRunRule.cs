using CrewRoster.Core.Model;
using CrewRoster.Core.Text;

namespace CrewRoster.Core.Rules.Kinds;

/// <summary>Broken when so many duties in a row each have night work.</summary>
internal sealed record NightRunRule(int Length, int NightMinutes = 1, bool StopAtRestDay = false) : RunRule(Length, StopAtRestDay)
{
    public override int Min => 0;

    public override int Max => Length - 1;

    public override int Value(Link link) => link.Night >= NightMinutes ? 1 : 0;

    public override Finding Explain(ReadOnlySpan<Link> ahead) => Found(
        Length > 1 ? "NIGHT_RUN" : "NIGHT_RUN.one", ahead[..Length], Length, Max, Unit.Count,
        ("amount", new Message(NightMinutes > 1 ? "NIGHT_WORK" : "NIGHT_WORK.any", ("minutes", NightMinutes))), ("duties", Duties(ahead[..Length])));

    public override Forced? ForcedBy(Census census) => Force(
        ForcedRuns(census), "TOO_MANY_NIGHTS.run", ("nights", census.Links.Sum(Value)), ("duties", census.Links.Count), ("length", Length));
}
