using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;
using CrewRoster.Core.Rules.Kinds;

namespace CrewRoster.Messages.Mapping.Rules;

/// <summary>Checks the fields of one rule's kind. Without duties, the ids and classes that it names are not looked up.</summary>
internal sealed class RuleReader(Fields fields, DutyList? duties, IReadOnlyList<Link> inUse)
{
    private readonly Faults faults = fields.Faults;

    public int Number(string field, int? value, int min, int max) => fields.Number(field, value, min, max);

    public int? Optional(string field, bool given, int value, int min, int max) => fields.Optional(field, given, value, min, max);

    public int Minutes(string field, bool given, int value, int min = 0) => Number(field, given ? value : null, min, InputLimits.RuleMinutes);

    public int? OptionalMinutes(string field, bool given, int value, int min = 0) => given ? Minutes(field, given, value, min) : null;

    public int Margin(V1.RestAgainstWork rest) => Minutes("margin_minutes", true, rest.MarginMinutes, -InputLimits.RuleMinutes);

    public int Length(int length) => Number("length", length, 1, InputLimits.RunLength);

    public int Window(int days, string field = "days") => Number(field, days, 1, InputLimits.RuleDays);

    public int Days(V1.DayLimit limit, int least) => Number("days", limit.HasDays ? limit.Days : null, least, InputLimits.RuleDays);

    public Measure Measure(V1.Measure measure, Measure unspecified = Core.Rules.Measure.Paid) =>
        faults.Known($"{fields.Path}.measure", measure, "MEASURE_PAID, MEASURE_WORK, MEASURE_NIGHT or MEASURE_SPAN") switch
        {
            V1.Measure.Paid => Core.Rules.Measure.Paid,
            V1.Measure.Work => Core.Rules.Measure.Work,
            V1.Measure.Night => Core.Rules.Measure.Night,
            V1.Measure.Span => Core.Rules.Measure.Span,
            _ => unspecified,
        };

    /// <summary>For a kind with two limits, of which either will do.</summary>
    public RuleReader Needing(bool eitherIsGiven, string one, string other)
    {
        if (!eitherIsGiven)
        {
            fields.Add("", $"There is no limit in {fields.Owner}; give {one}, {other} or both.");
        }

        return this;
    }

    public DutyChoice Duties(V1.DutyChoice? choice)
    {
        var own = fields.Of("duties");
        return choice is null ? DutyChoice.All : new(
            Class($"{own.Path}.class", choice.Class),
            choice.SignsOn is null ? null : own.Band("signs_on", choice.SignsOn),
            choice.Touches is null ? null : own.Band("touches", choice.Touches),
            own.Number("min_span_minutes", choice.MinSpanMinutes, 0, InputLimits.DutyMinutes));
    }

    public BandChange[] Changes(V1.SignOnChange change) =>
    [
        .. Listed("changes", change.Changes, InputLimits.BandChanges, "change of band").Select(each => (Fields: fields with { Path = each.Path }, each.Item))
            .Select(each => new BandChange(each.Fields.Band("from", each.Item.From), each.Fields.Band("to", each.Item.To))),
    ];

    public string[] Items(V1.ForbiddenSequence sequence) =>
    [
        .. Listed("items", sequence.Items, InputLimits.RunLength, "class or rest day")
            .Select(each => each.Item is ForbiddenSequenceRule.Rest or ForbiddenSequenceRule.AnyDuty ? each.Item : Class(each.Path, each.Item, required: true))
            .DefaultIfEmpty(ForbiddenSequenceRule.Rest),
    ];

    public string[] Stretches(V1.StretchPattern pattern)
    {
        var letters = duties?.All.Select(link => link.Duty.Class.Letter).ToHashSet();
        bool IsSound(Located<string> stretch)
        {
            var steps = stretch.Item.Length > InputLimits.RuleDays ? null : StretchPatternRule.Parse(stretch.Item);
            var unknown = steps?.Select(step => step.Letter).FirstOrDefault(letter => !DutyClass.IsUsual(letter) && letters?.Contains(letter) == false);
            if (unknown != default(char))
            {
                faults.Add(stretch.Path, steps is null
                    ? $"{Words.Quote(stretch.Item)} is no stretch; give up to {InputLimits.RuleDays} cells: letters and ~, then an S for each rest day, as in DDN~S."
                    : $"No class has the letter {Words.Quote($"{unknown}")}; the duties have {string.Join(", ", letters!.Order())}.");
            }

            return unknown == default(char);
        }

        return [.. Listed("stretches", pattern.Stretches, InputLimits.Stretches, "stretch").Where(each => IsSound(each)).Select(each => each.Item).DefaultIfEmpty("DS")];
    }

    public List<SuccessionPair> Pairs(V1.Succession succession)
    {
        var seen = new HashSet<(string, string)>();
        var pairs = new List<SuccessionPair>();
        foreach (var (field, pair) in faults.Each($"{fields.Path}.pairs", succession.Pairs))
        {
            var times = pair.HasTimes ? faults.InRange<int>($"{field}.times", pair.Times, 0, int.MaxValue, fields.Owner) : 1;
            if (duties?.HasBoth(field, pair.FromId, pair.ToId) == false)
            {
                continue;
            }

            if (seen.Add((pair.FromId, pair.ToId)))
            {
                pairs.Add(new(pair.FromId, pair.ToId, times));
            }
            else
            {
                faults.Add(field, $"{Words.Quote(pair.FromId)} then {Words.Quote(pair.ToId)} is repeated; list it once, with times.");
            }
        }

        return pairs;
    }

    public List<string> OrderInUse(V1.ChangedSuccession changed)
    {
        var seen = new HashSet<string>();
        var order = new List<string>();
        foreach (var (field, id) in faults.Each($"{fields.Path}.duty_ids", changed.DutyIds, InputLimits.Duties))
        {
            if ((duties is null || duties.Find(field, id) is not null) && faults.IsNewName(field, id, seen))
            {
                order.Add(id);
            }
        }

        return order.Count > 0 ? order : [.. inUse.Select(link => link.Id).Distinct()];
    }

    // A misspelt class would match no duty, and its rule would silently always be kept.
    private string Class(string field, string name, bool required = false)
    {
        var known = name.Length == 0 ? !required
            : name == DutyChoice.AnyStandby || DutyClass.IsUsual(name) || duties?.All.Any(link => link.Duty.Class.Name == name) != false;
        if (!known)
        {
            var classes = duties?.All.Select(link => link.Duty.Class.Name).Distinct().Take(InputLimits.RunLength).Select(Words.Quote) ?? [];
            faults.Add(field, $"No duty has the class {Words.Quote(name)} of {fields.Owner}; use one of {string.Join(", ", classes.Append("\"standby\""))}.");
        }

        return faults.Name(field, name);
    }

    private IEnumerable<Located<T>> Listed<T>(string field, IReadOnlyCollection<T> items, int most, string noun)
    {
        if (items.Count == 0)
        {
            fields.Add(field, $"Missing in {fields.Owner}; list at least one {noun}.");
        }

        return faults.Each($"{fields.Path}.{field}", items, most);
    }
}
