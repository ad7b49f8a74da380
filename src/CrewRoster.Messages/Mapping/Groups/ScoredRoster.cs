using CrewRoster.Core.Groups;
using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;
using CrewRoster.Core.Scoring;
using CrewRoster.Core.Text;
using CrewRoster.Messages.Text;

namespace CrewRoster.Messages.Mapping.Groups;

/// <summary>A roster's messages, in the shape that results have: one cycle and its evaluation, or the groups and their totals.</summary>
/// <param name="Roster">Null with several groups.</param>
/// <param name="Evaluation">Of the whole.</param>
/// <param name="Groups">Empty with one group.</param>
/// <param name="Penalty">In hundredths.</param>
internal sealed record ScoredRoster(V1.Roster? Roster, V1.Evaluation Evaluation, IReadOnlyList<V1.CrewGroup> Groups, long Penalty)
{
    public static ScoredRoster Of(
        Roster roster, DutyList duties, IReadOnlyList<Rule> rules, Language language, IEnumerable<Message> notes, int violationBytes = EvaluationMapper.ViolationBytes)
    {
        var scored = roster.Cycles.Select(cycle => Evaluator.Evaluate(cycle, rules)).ToList();
        var (cycles, penalty) = (RosterMapper.WriteEach(roster, duties.Week), scored.Sum(each => each.Penalty));
        notes = notes.Concat(Eligibility.Warnings(roster));
        if (scored is [var only])
        {
            return new(cycles[0], EvaluationMapper.Write(only, language, notes, violationBytes), [], penalty);
        }

        var (groups, bytesLeft) = (new V1.CrewGroup[scored.Count], violationBytes);

        // Those with few violations go first, and leave the bytes that they do not need to the others.
        foreach (var (done, i) in Enumerable.Range(0, groups.Length).OrderBy(i => scored[i].Totals.Sum(total => total.Places)).Index())
        {
            var evaluation = EvaluationMapper.Write(scored[i], language, [], bytesLeft / (groups.Length - done));
            bytesLeft -= evaluation.Violations.Sum(EvaluationMapper.SizeOf);
            groups[i] = new() { Name = roster.Cycles[i].Name, Roster = cycles[i], Evaluation = evaluation };
        }

        var whole = TotalsMapper.Whole(roster, scored);
        whole.Warnings.AddRange(notes.Select(note => note.ToWarning(language)));
        return new(null, whole, groups, penalty);
    }
}
