using CrewRoster.Core.Model;

namespace CrewRoster.Core.Rules;

/// <summary>Broken when sign-on goes from one band of the day to another as listed.</summary>
internal sealed record SignOnChangeRule(IReadOnlyList<BandChange> Changes) : PairRule
{
    public override int Times(Duty a, Duty b) => Match(a, b) is null ? 0 : 1;

    public override Finding Explain(ReadOnlySpan<Duty> ahead)
    {
        var (a, b) = (ahead[0], ahead[1]);
        var (from, to) = Match(a, b) ?? throw new ArgumentException($"{a.Id} and {b.Id} do not break {Id}.", nameof(ahead));
        return new(2, b.SignOn, to.Start, Unit.MinuteOfDay,
            $"{a.Id} signs on at {Words.Clock(a.SignOn)}, then {b.Id} at {Words.Clock(b.SignOn)}; " +
            $"{Id} rules out a change from {from} to {to}");
    }

    private BandChange? Match(Duty a, Duty b)
    {
        for (var i = 0; i < Changes.Count; i++)
        {
            var change = Changes[i];
            if (change.From.Contains(a.SignOn) && change.To.Contains(b.SignOn))
            {
                return change;
            }
        }

        return null;
    }
}

internal sealed record BandChange(TimeBand From, TimeBand To);

/// <summary>A part of the day, without its end. It wraps past midnight when it ends at or before its start.</summary>
internal sealed record TimeBand(string Name, int Start, int End)
{
    public bool Contains(int minute) => Start < End ? minute >= Start && minute < End : minute >= Start || minute < End;

    public override string ToString() => Name.Length > 0 ? Name : $"{Words.Clock(Start)}-{Words.Clock(End)}";
}
