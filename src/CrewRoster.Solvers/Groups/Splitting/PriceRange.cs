using CrewRoster.Core.Rules;

namespace CrewRoster.Solvers.Groups.Splitting;

/// <summary>The scale of a problem's weights, and from it the temperatures and the prices of broken limits.</summary>
internal sealed class PriceRange
{
    /// <summary>What the price of a limit that is broken is multiplied by.</summary>
    public const float Rise = 1.05f;

    // In usual weights.
    private const float Hot = 0.6f;
    private const float Cold = 0.08f;
    private const float FirstLowest = 0.3f;
    private const float LastLowest = 2;

    private const float FirstFall = 0.01f;
    private const float ShareWithFalls = 0.85f;

    private readonly float _usual;
    private readonly float _lightest;

    public PriceRange(IEnumerable<Rule> rules)
    {
        // A price list has a tiny weight, and its prices are how often a pair breaks it.
        float[] weights = [.. rules.Where(rule => rule is { Hard: false, Weight: > 0 })
            .Select(rule => rule.Weight * (rule is PairRule ? Math.Max(1, rule.MostTimes / 20f) : 1)).Order().DefaultIfEmpty(100)];
        (_usual, _lightest) = (weights[weights.Length / 2], weights[0]);
        CoolTo(0);
    }

    public float First => _usual;

    public float Highest => 1000 * _usual;

    public float Lowest { get; private set; }

    /// <summary>What the price of a limit that is kept is multiplied by.</summary>
    public float Fall { get; private set; }

    public float Temperature { get; private set; }

    /// <summary>Cools to where this share of a round is done. Prices stop falling near the end, so that every limit comes to be kept at once.</summary>
    public void CoolTo(double done)
    {
        var (hot, cold, share) = (Hot * _usual, Math.Min(Cold * _usual, _lightest / 2), (float)done);
        Temperature = hot * MathF.Pow(cold / hot, share);
        Fall = 1 - (FirstFall * Math.Max(0, 1 - (share / ShareWithFalls)));
        Lowest = _usual * float.Lerp(FirstLowest, LastLowest, share * share);
    }

    public float Next(float price, bool isBroken) => Math.Clamp(price * (isBroken ? Rise : Fall), Lowest, Highest);
}
