using CrewRoster.Core.Model;
using CrewRoster.Core.Text;

namespace CrewRoster.Core.Weeks;

/// <summary>What a planner should look at in a week roster, besides what any cycle may have.</summary>
internal static class WeekAdvice
{
    public static IEnumerable<Message> For(Cycle cycle)
    {
        foreach (var ties in TieRule.Among(cycle).Where(ties => ties.Excess(cycle) > 0))
        {
            string[] parted = [.. cycle.Where((link, place) => ties.Times([link, cycle[(place + 1) % cycle.Count]]) > 0).Select(link => link.Id).Distinct()];
            yield return new("TIE_PARTED", ("duties", parted));
        }
    }
}
