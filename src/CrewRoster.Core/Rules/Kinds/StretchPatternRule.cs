using CrewRoster.Core.Model;

namespace CrewRoster.Core.Rules.Kinds;

/// <summary>
/// Broken by each stretch that, with the rest days after it, is none of these patterns, at the duty before it; and at
/// each duty from which a stretch has more duties than any of them. D and N stand for their standbys too.
/// </summary>
internal sealed record StretchPatternRule(IReadOnlyList<string> Stretches) : SpanRule
{
    private readonly Step[][] patterns = [.. Stretches.Select(text => Parse(text) ?? throw new ArgumentException($"{text} is no stretch."))];

    public IReadOnlyList<string> Stretches { get; } = Stretches;

    public override int Reach { get; } = Stretches.Max(text => Parse(text)!.Length) + 1;

    public override int RestBlockNamed => patterns.Max(steps => steps[^1].RestDays);

    public override bool LimitsStretches => true;

    /// <summary>Null unless the text is letters, each with a ~ for every further day that it fills, and then an S for each rest day.</summary>
    public static Step[]? Parse(string text)
    {
        var worked = text.TrimEnd(DutyClass.RestLetter);
        if (worked.Length == 0 || worked == text || worked[0] == DutyClass.ContinuationLetter || worked.Contains(DutyClass.RestLetter))
        {
            return null;
        }

        Step[] steps = [.. worked.Index().Where(cell => cell.Item != DutyClass.ContinuationLetter).Select(cell =>
            new Step(cell.Item, 1 + worked.Skip(cell.Index + 1).TakeWhile(next => next == DutyClass.ContinuationLetter).Count(), 0))];
        steps[^1] = steps[^1] with { RestDays = text.Length - worked.Length };
        return steps;
    }

    public override int? ShapeOf(Link link) => (link.Duty.Class.Letter << 12) + (link.Days << 8) + link.RestDays;

    public override Outlook Look(ReadOnlySpan<Link> known)
    {
        if (known[0].RestDays == 0)
        {
            var stretch = Stretch.From(known[..Math.Min(known.Length, Reach - 1)]);
            return stretch.Ends || stretch.Duties == Reach - 1 ? Outlook.BrokenIf(!stretch.Ends) : Outlook.Open;
        }

        var outlook = Outlook.Broken;
        foreach (var steps in patterns)
        {
            var matched = 0;
            while (matched < steps.Length && matched + 1 < known.Length && steps[matched].Fits(known[matched + 1]))
            {
                matched++;
            }

            if (matched == steps.Length)
            {
                return Outlook.Kept;
            }

            outlook = matched + 1 == known.Length ? Outlook.Open : outlook;
        }

        return outlook;
    }

    public override Finding Explain(ReadOnlySpan<Link> ahead)
    {
        var opens = ahead[0].RestDays > 0 ? 1 : 0;
        var duties = ahead[..(opens + Stretch.From(ahead[opens..Reach]).Duties)];
        var pattern = new Cycle(duties[opens..].ToArray()).Pattern() + (duties[^1].RestDays > 0 ? "" : "…");
        return Found("STRETCH_PATTERN", duties, 1, 0, Unit.Count, ("opens", ahead[opens].Id), ("pattern", pattern), ("patterns", Stretches));
    }

    // Any mix of the patterns has duties, further days and rest days in ratios that lie between the patterns' own.
    public override Forced? ForcedBy(Census census)
    {
        long[] totals = [census.Links.Count, census.Links.Sum(link => link.Days - 1), census.RestDays];
        long[][] each = [.. patterns.Select(steps => new long[] { steps.Length, steps.Sum(step => step.Days - 1), steps[^1].RestDays })];
        var fits = Enumerable.Range(0, 3).All(i => each.Select(own => Math.Sign((own[i] * totals[(i + 1) % 3]) - (own[(i + 1) % 3] * totals[i])))
            .ToHashSet() is var sides && (sides.Contains(0) || sides.Count > 1));
        return Force(fits ? 0 : 1, "PATTERN_DOES_NOT_ADD_UP",
            ("duties", totals[0]), ("continuations", totals[1]), ("restDays", totals[2]), ("patterns", Stretches));
    }

    /// <summary>One link of a pattern.</summary>
    internal readonly record struct Step(char Letter, int Days, int RestDays)
    {
        public bool Fits(Link link) => link.Days == Days && link.RestDays == RestDays
            && (link.Duty.Class.Letter == Letter || (Letter, link.Duty.Class.Letter) is ('D', 'd') or ('N', 'n'));
    }
}
