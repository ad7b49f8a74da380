using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;
using CrewRoster.Core.Text;

namespace CrewRoster.Core.Weeks;

/// <summary>How many weeks a grid that is still to be built should have.</summary>
/// <param name="Weeks">A multiple of the step; or null for the fewest that can be made legal.</param>
internal sealed record WeekPlan(int? Weeks)
{
    /// <summary>The fewest weeks that have a cell for each duty.</summary>
    public static int FewestThatHold(IEnumerable<Duty> duties) => Busiest(duties) is var (slot, count) ? count * slot.Step : 0;

    /// <summary>A first grid: each day's duties spread over the weeks from early to late. It has more weeks if these are too few.</summary>
    public static Cycle Fill(IReadOnlyList<Duty> duties, int weeks)
    {
        var period = duties[0].Slot!.Period;
        var rows = Math.Max(weeks, FewestThatHold(duties)) * Slot.Week / period;
        var cells = new Duty?[rows * period];
        foreach (var day in duties.OrderBy(duty => duty.SignOn).GroupBy(duty => duty.Slot!.Day))
        {
            // Shifted every second day, so that rest days come in pairs and fall to different weeks.
            var count = day.Count();
            foreach (var (rank, duty) in day.Index())
            {
                cells[((((rank * rows / count) + (day.Key / 2)) % rows) * period) + day.Key] = duty;
            }
        }

        return Cycle.OfCells(cells);
    }

    /// <summary>The problem of building a grid of the duties, with their ties, in these weeks.</summary>
    public Problem For(IReadOnlyList<Duty> duties, IReadOnlyList<Rule> rules)
    {
        var links = Fill(duties, Weeks ?? 0);
        return new(links, rules) { Plan = this, Limits = [.. TieRule.Among(links)] };
    }

    /// <summary>The same duties, rules and limits in these weeks. A start of another length is dropped.</summary>
    public Problem Resize(Problem problem) => problem with
    {
        Plan = this,
        Links = Fill([.. problem.Links.Select(link => link.Duty)], Weeks ?? 0),
        Start = Weeks is null || problem.Start?.Sum(link => link.Cells) == Weeks * Slot.Week ? problem.Start : null,
    };

    /// <summary>Why the weeks cannot hold the duties, or null if they can.</summary>
    public Message? Overflow(IEnumerable<Duty> duties) => Busiest(duties) is var (slot, count) && count * slot.Step > Weeks
        ? new("TOO_FEW_WEEKS", ("day", slot.Describe()), ("duties", count), ("weeks", Weeks), ("cells", Weeks / slot.Step), ("needed", count * slot.Step))
        : null;

    private static (Slot Slot, int Duties) Busiest(IEnumerable<Duty> duties)
    {
        var (slot, count) = duties.CountBy(duty => duty.Slot!).OrderBy(day => day.Key.Day).MaxBy(day => day.Value);
        return (slot, count);
    }
}
