using CrewRoster.V1;

namespace CrewRoster.Cli.Display;

/// <summary>A result for people. The summary comes last, where a long roster leaves it in sight.</summary>
internal static class ResultView
{
    public static void Write(Screen screen, SolveRequest request, SolveResult result, Evaluation? ownOrder)
    {
        var summary = new TextTable("", "");
        if (result is { Roster: { } roster, Evaluation: { } evaluation })
        {
            var improved = result.Before is not null;
            var earlier = result.Before ?? ownOrder;
            var scores = new ScoreTables(evaluation, earlier, improved ? "Before" : "Own order", improved ? "After" : "Solved");
            foreach (var table in new[] { DayTableView.Of(request.Duties, roster, evaluation), scores.Rules(), scores.Strain() })
            {
                screen.Table(table);
                screen.Line();
            }

            if (evaluation.Warnings.Count > 0)
            {
                screen.Warnings(Core.Text.Language.English, evaluation.Warnings.Select(warning => warning.Message));
                screen.Line();
            }

            var beside = earlier is null ? "" : Beside(evaluation, earlier, improved ? "the roster in use" : "the file's own order");
            summary.Add("Penalty", new Phrase(Format.Penalty(evaluation.Penalty) + beside, Tone.Strong));
            summary.Add("Legal", Legality(evaluation));
            var duties = Format.Count(roster.Entries.Count, "duty", "duties");
            summary.Add("Crews", $"{evaluation.Crews} ({duties} in {Format.Count(roster.CycleDays, "day")})");
            if (result.HasLowerBound)
            {
                summary.Add("Bound", Bound(result));
            }
        }

        AddSearch(summary, result);
        screen.Table(summary);
    }

    private static string Beside(Evaluation now, Evaluation earlier, string name)
    {
        var direction = now.Penalty < earlier.Penalty ? "lower" : "higher";
        var change = now.Penalty == earlier.Penalty || earlier.Penalty == 0
            ? ""
            : $" ({Format.Percent(Math.Abs(1 - (now.Penalty / earlier.Penalty)))} {direction})";
        var crews = now.Crews == earlier.Crews ? "" : $" with {Format.Count(earlier.Crews, "crew")}";
        return $", against {Format.Penalty(earlier.Penalty)} for {name}{crews}{change}";
    }

    private static Phrase Legality(Evaluation evaluation)
    {
        var broken = evaluation.RuleTotals.Where(total => total is { Hard: true, Count: > 0 })
            .Select(total => $"{total.RuleId} ({Format.Count(total.Count, "time")})");
        return evaluation.Legal
            ? new Phrase("yes", Tone.Good)
            : new Phrase("no: it breaks " + string.Join(", ", broken), Tone.Bad);
    }

    private static Phrase Bound(SolveResult result) => result.ProvenOptimal
        ? new Phrase($"{Format.Penalty(result.LowerBound)}, gap 0%: proven optimal", Tone.Good)
        : $"{Format.Penalty(result.LowerBound)}, gap {Format.Percent(result.Gap, 2)}: no roster costs less than the bound";

    private static void AddSearch(TextTable summary, SolveResult result)
    {
        if (result.StopReason == StopReason.Unspecified)
        {
            return;
        }

        var threads = result.Threads > 0 ? $", {Format.Count(result.Threads, "thread")}" : "";
        var time = Format.Seconds(result.SolveTime?.ToTimeSpan() ?? TimeSpan.Zero);
        var generations = Format.Count(result.Generations, "generation");
        summary.Add("Search", $"{Format.Name(result.Method)}, seed {result.Seed}{threads}, {generations} in {time}");
        if (result.ModelSize is { } size)
        {
            summary.Add("Model", $"{size.ArcVariables} arc variables (x), {size.RunVariables} run variables (Y and I)");
        }

        summary.Add("Stopped", result.StopReason switch
        {
            StopReason.Proven => "the proof is complete",
            StopReason.TimeLimit => "at the time limit",
            StopReason.GenerationLimit => "at the generation limit",
            StopReason.Stalled => "stalled: the search had stopped finding better rosters",
            StopReason.TargetReached => "at the target penalty",
            StopReason.Cancelled => "cancelled" + (result.Roster is null ? "" : "; this is the best so far"),
            StopReason.Deadline => "at the call's deadline",
            _ => "the server went away" + (result.Roster is null ? "" : "; this is the best so far"),
        });
    }
}
