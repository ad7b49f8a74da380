using CrewRoster.Core.Model;

namespace CrewRoster.Core.Rules;

/// <summary>Duties worked up to the first rest day. It does not end if the links, or the days asked about, run out first.</summary>
internal readonly record struct Stretch(int Duties, int Days, bool Ends)
{
    public static Stretch From(ReadOnlySpan<Link> ahead, int upToDays = int.MaxValue)
    {
        int duties = 0, days = 0;
        while (duties < ahead.Length && days < upToDays)
        {
            days += ahead[duties].Days;
            if (ahead[duties++].RestDays > 0)
            {
                return new(duties, days, Ends: true);
            }
        }

        return new(duties, days, Ends: false);
    }

    /// <summary>All that a stretch reads of a link.</summary>
    public static int ShapeOf(Link link) => (link.Days * 2) + (link.RestDays > 0 ? 1 : 0);
}
