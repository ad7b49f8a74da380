using CrewRoster.Core.Model;
using CrewRoster.Core.Planning;
using CrewRoster.Core.Rules;

namespace CrewRoster.Benchmark.Proofs;

/// <summary>What is asked of a list of duties, whose own order is the roster in use.</summary>
internal enum Variant
{
    Paper,
    Movable,
    Practical,
    PracticalMovable,
    Strain,
    Rhythm,
    Pattern,
}

internal static class Variants
{
    public static Problem Of(this Variant variant, IReadOnlyList<Link> links) => variant switch
    {
        Variant.Paper => new(links, Profiles.Paper),
        Variant.Movable => Movable(new(links, Profiles.Paper)),
        Variant.Practical => new(links, Profiles.Practical),
        Variant.PracticalMovable => Movable(new(links, Profiles.Practical)),
        _ => new Improvement(new(links), Enum.Parse<Guard>(variant.ToString())).Under(Profiles.Paper),
    };

    public static string Caption(this Variant variant) => variant switch
    {
        Variant.Paper => "the paper's rules",
        Variant.Movable => "movable rest days",
        Variant.Practical => "`practical`",
        Variant.PracticalMovable => "`practical`, movable rest days",
        _ => $"`improve`, `{variant.ToString().ToLowerInvariant()}`",
    };

    private static Problem Movable(Problem problem) =>
        new RestDayPlanner(new Dictionary<string, int>(), null, (_, refusal) => throw new InvalidOperationException(refusal)).Movable(problem);
}
