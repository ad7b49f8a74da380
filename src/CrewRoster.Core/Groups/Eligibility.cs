using CrewRoster.Core.Model;
using CrewRoster.Core.Text;

namespace CrewRoster.Core.Groups;

/// <summary>Who may work a duty.</summary>
internal static class Eligibility
{
    public static bool MayGoTo(this Duty duty, string group) => duty.Groups?.Contains(group) != false;

    /// <summary>A warning for each group that has duties which it may not work.</summary>
    public static IEnumerable<Message> Warnings(Roster roster) =>
        from cycle in roster.Cycles
        where cycle.Name.Length > 0
        let barred = cycle.Where(link => !link.Duty.MayGoTo(cycle.Name)).Select(link => link.Id).Distinct().ToArray()
        where barred.Length > 0
        select new Message("GROUP_NOT_ELIGIBLE", ("group", cycle.Name), ("duties", barred));
}
