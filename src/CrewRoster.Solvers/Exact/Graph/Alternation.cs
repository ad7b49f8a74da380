using CrewRoster.Solvers.Exact.Model;

namespace CrewRoster.Solvers.Exact.Graph;

/// <summary>
/// Round a roster, any two duties take turns. Flow may instead circle among the few duties that go well together, and
/// meet the others only in other states, where no cut between duties sees it. An automaton that makes one duty of the
/// circle take turns with one outside it ends that, for twice the states.
/// </summary>
internal static class Alternation
{
    public static Automaton Between(ProofModel model, int one, int other)
    {
        var barred = new Automaton.Move(Automaton.Barred, 0);
        var shapes = Array.ConvertAll(model.DutyOf, duty => duty == one ? 1 : duty == other ? 2 : 0);
        return new(shapes, [[new(0, 0), new(1, 0), barred], [new(1, 0), barred, new(0, 0)]], starts: 2, new(0));
    }
}
