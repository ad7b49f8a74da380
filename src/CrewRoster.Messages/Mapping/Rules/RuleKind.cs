using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;

namespace CrewRoster.Messages.Mapping.Rules;

/// <summary>How one kind of rule is read from its message, and written back.</summary>
internal sealed record RuleKind(V1.Rule.KindOneofCase Case, Type Type, Func<V1.Rule, RuleReader, Rule> Read, Func<Rule, V1.Rule> Write)
{
    /// <summary>The name of its field, such as min_rest.</summary>
    public string Name => field ??= string.Concat(Case.ToString().Select((letter, i) => char.IsUpper(letter) && i > 0 ? $"_{letter}" : $"{letter}")).ToLowerInvariant();

    public static RuleKind Of(Rule rule) => Array.Find(RuleKinds.All, kind => kind.Type == rule.AsStated().GetType())
        ?? throw new ArgumentException($"{rule.GetType().Name} has no entry in {nameof(RuleKinds)}.", nameof(rule));

    public static Rule? FromMessage(V1.Rule message, string path, DutyList? duties, IReadOnlyList<Link> inUse, Faults faults)
    {
        var fields = new Fields(faults, path, $"rule {Words.Quote(message.Id)}");
        var weight = Points.ToHundredths(faults.InRange<double>($"{path}.weight", message.Weight, 0, InputLimits.Weight, fields.Owner));
        if (Array.Find(RuleKinds.All, kind => kind.Case == message.KindCase) is not { } known)
        {
            fields.Add("kind", $"Missing or unknown in {fields.Owner}; give one kind, such as min_rest or succession.");
            return null;
        }

        return known.Read(message, new(fields.Of(known.Name), duties, inUse)) with
        {
            Id = message.Id,
            Weight = weight,
            Hard = message.Hard,
            Allowed = fields.Number("allowed", message.Allowed, 0, int.MaxValue),
            Source = faults.Name($"{path}.source", message.Source),
        };
    }

    public static V1.Rule ToMessage(Rule rule)
    {
        var message = Of(rule).Write(rule.AsStated());
        (message.Id, message.Weight, message.Hard) = (rule.Id, Points.FromHundredths(rule.Weight), rule.Hard);
        (message.Allowed, message.Source) = ((int)rule.Allowed, rule.Source);
        return message;
    }
}
