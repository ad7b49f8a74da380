using CrewRoster.Core.Text;

namespace CrewRoster.Messages.Text;

/// <summary>Puts a stored result's sentences into another language, as far as their codes are known.</summary>
internal static class Restatement
{
    public static void Restate(this V1.SolveResult result, Language language)
    {
        V1.Evaluation?[] evaluations = [result.Evaluation, result.Before, .. result.Groups.SelectMany(group => new[] { group.Evaluation, group.Before })];
        foreach (var evaluation in evaluations.OfType<V1.Evaluation>())
        {
            evaluation.Violations.ToList().ForEach(violation => violation.Message = language.Say(violation));
            evaluation.Warnings.ToList().ForEach(warning => warning.Message = language.Say(warning));
        }

        if (result.Reason is { } reason)
        {
            result.OutcomeReason = reason.Message = language.Say(reason);
        }
    }
}
