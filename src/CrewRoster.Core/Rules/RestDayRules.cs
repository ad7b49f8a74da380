using CrewRoster.Core.Model;

namespace CrewRoster.Core.Rules;

/// <summary>Broken when the duty after a rest day signs on early.</summary>
internal sealed record EarlyAfterRestRule(int BeforeMinute) : PairRule
{
    public override int Times(Duty a, Duty b) => a.RestDays > 0 && b.SignOn < BeforeMinute ? 1 : 0;

    public override Finding Explain(ReadOnlySpan<Duty> ahead) => new(2, ahead[1].SignOn, BeforeMinute, Unit.MinuteOfDay,
        $"{ahead[1].Id} signs on at {Words.Clock(ahead[1].SignOn)} after the rest day that follows {ahead[0].Id}; " +
        $"{Id} needs {Words.Clock(BeforeMinute)} or later");
}

/// <summary>Broken when a duty and the next both have rest days.</summary>
internal sealed record AdjacentRestDaysRule : PairRule
{
    public override int Times(Duty a, Duty b) => a.RestDays > 0 && b.RestDays > 0 ? 1 : 0;

    public override Finding Explain(ReadOnlySpan<Duty> ahead) => new(2, 1, 2, Unit.Count,
        $"Rest days follow both {ahead[0].Id} and {ahead[1].Id}; {Id} needs at least 2 duties between rest days");
}

/// <summary>Broken by each overnight duty that has fewer rest days than this after it.</summary>
internal sealed record RestAfterOvernightRule(int Days) : PairRule
{
    public override int Times(Duty a, Duty b) => a.Days > 1 && a.RestDays < Days ? 1 : 0;

    public override Finding Explain(ReadOnlySpan<Duty> ahead) => new(1, ahead[0].RestDays, Days, Unit.Days,
        $"{Words.Count(ahead[0].RestDays, "rest day")} after the overnight duty {ahead[0].Id}; {Id} needs {Days}");
}

/// <summary>Broken by each block of more rest days than this.</summary>
internal sealed record MaxRestBlockRule(int Days) : PairRule
{
    public override int Times(Duty a, Duty b) => a.RestDays > Days ? 1 : 0;

    public override Finding Explain(ReadOnlySpan<Duty> ahead) => new(1, ahead[0].RestDays, Days, Unit.Days,
        $"{Words.Count(ahead[0].RestDays, "rest day")} in a row after {ahead[0].Id}; {Id} allows {Days}");
}
