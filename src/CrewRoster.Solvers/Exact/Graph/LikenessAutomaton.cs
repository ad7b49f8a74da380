using CrewRoster.Core.Model;
using CrewRoster.Core.Planning;
using CrewRoster.Solvers.Exact.Model;

namespace CrewRoster.Solvers.Exact.Graph;

/// <summary>
/// Lays a walk over the cycle in use. Its state is the day on which the next duty signs on, so it can bar what does not
/// fit the pattern there, and count the cells that change. A walk may begin on any day, which covers every turn.
/// </summary>
internal static class LikenessAutomaton
{
    private const int MostMoves = 200_000;

    public static Automaton? Of(ProofModel model, Pace pace)
    {
        if (model.Problem is not { Form: RosterForm.Days, Likeness: { } likeness } || likeness.InUse.Days * model.Nodes.Length > MostMoves)
        {
            return null;
        }

        var days = likeness.InUse.LayOut();
        var moves = new Automaton.Move[days.Count][];
        for (var day = 0; day < moves.Length; day++)
        {
            pace.Spend(30 * model.Nodes.Length);
            moves[day] = Array.ConvertAll(model.Nodes, node => Place(likeness, days, day, node));
        }

        var tariff = new Tariff(0, likeness.MostChangedCells is null ? Tariff.None : 0);
        return new Automaton([.. Enumerable.Range(0, model.Nodes.Length)], moves, starts: moves.Length, tariff).Minimised(pace);
    }

    private static Automaton.Move Place(Likeness likeness, IReadOnlyList<CycleDay> days, int day, Link link)
    {
        var there = days[day].Kind == DayKind.Duty ? days[day].Link : null;
        if (likeness.SamePattern && (there is null || !Likeness.Fits(link, there)))
        {
            return new(Automaton.Barred, 0);
        }

        var changed = there?.Id == link.Id ? 0 : link.Days;
        for (var rest = link.Days; rest < link.Cells; rest++)
        {
            changed += days[(day + rest) % days.Count].Kind == DayKind.Rest ? 0 : 1;
        }

        return new((day + link.Cells) % days.Count, likeness.MostChangedCells is null ? 0 : changed);
    }
}
