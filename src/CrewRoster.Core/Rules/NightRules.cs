using CrewRoster.Core.Model;

namespace CrewRoster.Core.Rules;

/// <summary>Broken when a duty and the next each have this much night work or more.</summary>
internal sealed record NightPairRule(int NightMinutes) : PairRule
{
    public override int Times(Duty a, Duty b) => Math.Min(a.Night, b.Night) >= NightMinutes ? 1 : 0;

    public override Finding Explain(ReadOnlySpan<Duty> ahead)
    {
        var (a, b) = (ahead[0], ahead[1]);
        return new(2, Math.Min(a.Night, b.Night), NightMinutes, Unit.Minutes,
            $"{Words.Hours(a.Night)} of night work in {a.Id}, then {Words.Hours(b.Night)} in {b.Id}; " +
            $"{Id} needs one of them under {Words.Hours(NightMinutes)}");
    }
}

/// <summary>Broken when so many duties in a row each have night work.</summary>
internal sealed record NightRunRule(int Length, int NightMinutes = 1, bool StopAtRestDay = false) : RunRule(Length, StopAtRestDay)
{
    public override int Min => 0;

    public override int Max => Length - 1;

    public override int Value(Duty duty) => duty.Night >= NightMinutes ? 1 : 0;

    public override Finding Explain(ReadOnlySpan<Duty> ahead)
    {
        var amount = NightMinutes > 1 ? $"{Words.Hours(NightMinutes)} or more of night work" : "Night work";
        return new(Length, Length, Max, Unit.Count,
            $"{amount} in {(Length > 1 ? "each of " : "")}{Words.Span(ahead[..Length])}; {Id} allows {Max} in a row");
    }
}
