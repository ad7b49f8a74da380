using CrewRoster.Core.Model;

namespace CrewRoster.Core.Rules;

/// <summary>Broken when the rest is no longer than the work before it, plus a margin.</summary>
internal sealed record ShortRestRule(int Margin = 0) : PairRule
{
    public override int Times(Duty a, Duty b) => RestGap.Least(a, b, Hard) <= a.Work + Margin ? 1 : 0;

    public override Finding Explain(ReadOnlySpan<Duty> ahead)
    {
        var (a, b) = (ahead[0], ahead[1]);
        return RestGap.Shortest(a, b, Hard).Against(
            a.Work + Margin, $"{Id} needs more than {Words.Hours(a.Work + Margin)} after {Words.Hours(a.Work)} of work");
    }
}

/// <summary>Broken when the rest is as long as the work before it, plus a margin, or longer.</summary>
internal sealed record LongRestRule(int Margin) : PairRule
{
    public override int Times(Duty a, Duty b) => RestGap.Most(a, b, Hard) >= a.Work + Margin ? 1 : 0;

    public override Finding Explain(ReadOnlySpan<Duty> ahead)
    {
        var (a, b) = (ahead[0], ahead[1]);
        return RestGap.Longest(a, b, Hard).Against(
            a.Work + Margin, $"{Id} needs less than {Words.Hours(a.Work + Margin)} after {Words.Hours(a.Work)} of work");
    }
}

/// <summary>Broken when the rest is under so many minutes.</summary>
internal sealed record MinRestRule(int Minutes) : PairRule
{
    public override int Times(Duty a, Duty b) => RestGap.Least(a, b, Hard) < Minutes ? 1 : 0;

    public override Finding Explain(ReadOnlySpan<Duty> ahead) =>
        RestGap.Shortest(ahead[0], ahead[1], Hard).Against(Minutes, $"{Id} needs {Words.Hours(Minutes)}");
}
