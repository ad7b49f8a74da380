using CrewRoster.Core.Model;

namespace CrewRoster.Core.Rules;

/// <summary>Broken when so many duties in a row add up to under the least or over the most.</summary>
internal sealed record RunHoursRule(int Length, Measure Measure, int? MinMinutes, int? MaxMinutes, bool StopAtRestDay = false)
    : RunRule(Length, StopAtRestDay)
{
    public override int Min => MinMinutes ?? 0;

    public override int Max => MaxMinutes ?? int.MaxValue;

    public override int Value(Duty duty) => Measure.Of(duty);

    public override Finding Explain(ReadOnlySpan<Duty> ahead)
    {
        var total = ahead[..Length].ToArray().Sum(Value);
        var (limit, demand) = total < Min ? (Min, "needs at least") : (Max, "allows at most");
        return new(Length, total, limit, Unit.Minutes,
            $"{Words.Hours(total)} of {Measure.Noun()} in {Words.Span(ahead[..Length])}; {Id} {demand} {Words.Hours(limit)}");
    }
}

/// <summary>Broken at each duty that opens a run of days with too many hours. A duty counts on the day it signs on.</summary>
internal sealed record HoursInDaysRule(int Days, Measure Measure, int MaxMinutes) : Rule
{
    public override int Reach => Days;

    public override int Times(ReadOnlySpan<Duty> ahead) => Total(ahead, stopAbove: MaxMinutes).Minutes > MaxMinutes ? 1 : 0;

    public override Finding Explain(ReadOnlySpan<Duty> ahead)
    {
        var (minutes, duties) = Total(ahead);
        return new(duties, minutes, MaxMinutes, Unit.Minutes,
            $"{Words.Hours(minutes)} of {Measure.Noun()} in the {Words.Count(Days, "day")} from {ahead[0].Id}; " +
            $"{Id} allows {Words.Hours(MaxMinutes)}");
    }

    /// <summary>The hours in the run of days that the first duty opens, and the duties that sign on in it.</summary>
    public (int Minutes, int Duties) Total(ReadOnlySpan<Duty> ahead, int stopAbove = int.MaxValue)
    {
        int minutes = 0, i = 0;
        for (var day = 0; day < Days && minutes <= stopAbove; day += ahead[i++].Cells)
        {
            minutes += Measure.Of(ahead[i]);
        }

        return (minutes, i);
    }
}

/// <summary>Broken when the work of a duty and the next differs by this much or more.</summary>
internal sealed record WorkDifferenceRule(int Minutes) : PairRule
{
    public override int Times(Duty a, Duty b) => Math.Abs(a.Work - b.Work) >= Minutes ? 1 : 0;

    public override Finding Explain(ReadOnlySpan<Duty> ahead)
    {
        var (a, b) = (ahead[0], ahead[1]);
        return new(2, Math.Abs(a.Work - b.Work), Minutes, Unit.Minutes,
            $"{Words.Hours(a.Work)} of work in {a.Id}, then {Words.Hours(b.Work)} in {b.Id}; " +
            $"{Id} needs a difference under {Words.Hours(Minutes)}");
    }
}
