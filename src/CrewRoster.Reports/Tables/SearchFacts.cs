using CrewRoster.Core.Text;
using CrewRoster.V1;

namespace CrewRoster.Reports.Tables;

/// <summary>How a search went, whether or not it found a roster. There is nothing to say of one that was only evaluated.</summary>
internal static class SearchFacts
{
    public static IEnumerable<Fact> Of(SolveResult result, Language language)
    {
        if (result is { StopReason: StopReason.Unspecified, SolveTime: null })
        {
            yield break;
        }

        yield return new(language.Say("fact.search"), Shown.Name(result.Method), language.Say(
            result.Threads > 0 ? "search.on-threads" : "search.effort",
            ("seed", $"{result.Seed}"), ("threads", result.Threads), ("generations", result.Generations), ("seconds", Shown.Seconds(result.SolveTime))));
        if (result.ModelSize is { } size)
        {
            yield return new(language.Say("fact.model"), language.Say("search.model", ("arcs", size.ArcVariables), ("runs", size.RunVariables)));
        }

        if (language.Sentences.GetValueOrDefault("stop." + result.StopReason.ToString().ToLowerInvariant()) is { } stop)
        {
            var cutShort = result is { StopReason: StopReason.Cancelled or StopReason.Shutdown, Evaluation: not null };
            yield return new(language.Say("fact.stopped"), stop, cutShort ? language.Say("stop.best-so-far") : "", "; ");
        }
    }
}
