using CrewRoster.Core.Model;

namespace CrewRoster.Core.Rules;

/// <summary>Broken at each duty from which more than this many days are worked without a rest day.</summary>
internal sealed record MaxWorkingDaysRule(int Days) : Rule
{
    // The duty after these need not be read: whichever it is, it adds a day.
    public override int Reach => Math.Max(1, Days);

    public override int Times(ReadOnlySpan<Duty> ahead)
    {
        for (int i = 0, worked = 0; worked < Days; i++)
        {
            worked += ahead[i].Days;
            if (ahead[i].RestDays > 0)
            {
                return worked > Days ? 1 : 0;
            }
        }

        return 1;
    }

    public override Finding Explain(ReadOnlySpan<Duty> ahead)
    {
        var stretch = Stretch.From(ahead);
        var days = stretch.Ends ? stretch.Days : Days + 1;
        var length = stretch.Ends ? Words.Count(days, "working day") : $"More than {Words.Count(Days, "working day")}";

        // Only the duties up to the first day too many are named, as a stretch can go on for ever.
        var named = 0;
        for (var worked = 0; worked <= Days && named < stretch.Duties; named++)
        {
            worked += ahead[named].Days;
        }

        return new(named, days, Days, Unit.Days, $"{length} in a row from {ahead[0].Id}; {Id} allows {Days}");
    }
}

/// <summary>Broken by each stretch of fewer working days than this. It is charged at the duty before the stretch.</summary>
internal sealed record MinWorkingDaysRule(int Days) : Rule
{
    public override int Reach => Math.Max(1, Days);

    public override int Times(ReadOnlySpan<Duty> ahead) =>
        ahead[0].RestDays > 0 && Stretch.From(ahead[1..Reach]) is { Ends: true } stretch && stretch.Days < Days ? 1 : 0;

    public override Finding Explain(ReadOnlySpan<Duty> ahead)
    {
        var stretch = Stretch.From(ahead[1..]);
        return new(1 + stretch.Duties, stretch.Days, Days, Unit.Days,
            $"{Words.Count(stretch.Days, "working day")} between the rest days after {ahead[0].Id} and after " +
            $"{ahead[stretch.Duties].Id}; {Id} needs {Days}");
    }
}

/// <summary>Duties worked up to the first rest day, or all that were given if none has one.</summary>
internal readonly record struct Stretch(int Duties, int Days, bool Ends)
{
    public static Stretch From(ReadOnlySpan<Duty> ahead)
    {
        var days = 0;
        for (var i = 0; i < ahead.Length; i++)
        {
            days += ahead[i].Days;
            if (ahead[i].RestDays > 0)
            {
                return new(i + 1, days, Ends: true);
            }
        }

        return new(ahead.Length, days, Ends: false);
    }
}
