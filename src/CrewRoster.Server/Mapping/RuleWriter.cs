using CrewRoster.Core.Rules;

namespace CrewRoster.Server.Mapping;

/// <summary>Turns a rule back into its message.</summary>
internal static class RuleWriter
{
    public static V1.Rule Write(Rule rule)
    {
        var message = Kind(rule);
        message.Id = rule.Id;
        message.Weight = Points.FromHundredths(rule.Weight);
        message.Hard = rule.Hard;
        return message;
    }

    /// <summary>The name of a kind's field, such as min_rest.</summary>
    public static string KindName(V1.Rule.KindOneofCase kind) => V1.Rule.Descriptor.FindFieldByNumber((int)kind)?.Name ?? "";

    private static V1.Rule Kind(Rule rule) => rule switch
    {
        RunHoursRule run => new() { RunHours = RunHours(run) },
        ShortRestRule rest => new() { ShortRest = new() { MarginMinutes = rest.Margin } },
        LongRestRule rest => new() { LongRest = new() { MarginMinutes = rest.Margin } },
        NightPairRule pair => new() { NightPair = new() { NightMinutes = pair.NightMinutes } },
        NightRunRule run =>
            new() { NightRun = new() { Length = run.Length, NightMinutes = run.NightMinutes, StopAtRestDay = run.StopAtRestDay } },
        SignOnChangeRule change => new() { SignOnChange = new() { Changes = { change.Changes.Select(Change) } } },
        WorkDifferenceRule work => new() { WorkDifference = new() { Minutes = work.Minutes } },
        EarlyAfterRestRule early => new() { EarlyAfterRest = new() { BeforeMinute = early.BeforeMinute } },
        AdjacentRestDaysRule => new() { AdjacentRestDays = new() },
        MinRestRule rest => new() { MinRest = new() { Minutes = rest.Minutes } },
        SuccessionRule succession => new() { Succession = new() { Pairs = { succession.Pairs.Select(Pair) } } },
        MaxWorkingDaysRule limit => new() { MaxWorkingDays = new() { Days = limit.Days } },
        MinWorkingDaysRule limit => new() { MinWorkingDays = new() { Days = limit.Days } },
        HoursInDaysRule hours =>
            new() { HoursInDays = new() { Days = hours.Days, Measure = MeasureOf(hours.Measure), MaxMinutes = hours.MaxMinutes } },
        RestAfterOvernightRule limit => new() { RestAfterOvernight = new() { Days = limit.Days } },
        MaxRestBlockRule limit => new() { MaxRestBlock = new() { Days = limit.Days } },
        PeriodicRestRule rest => new() { PeriodicRest = new() { Days = rest.Days, Minutes = rest.Minutes } },
        ChangedSuccessionRule changed => new() { ChangedSuccession = new() { DutyIds = { changed.DutyIds } } },
        _ => throw new ArgumentException($"{rule.GetType().Name} has no message.", nameof(rule)),
    };

    private static V1.RunHours RunHours(RunHoursRule run)
    {
        var message = new V1.RunHours { Length = run.Length, Measure = MeasureOf(run.Measure), StopAtRestDay = run.StopAtRestDay };
        if (run.MinMinutes is { } min)
        {
            message.MinMinutes = min;
        }

        if (run.MaxMinutes is { } max)
        {
            message.MaxMinutes = max;
        }

        return message;
    }

    private static V1.Measure MeasureOf(Measure measure) => Enum.Parse<V1.Measure>(measure.ToString());

    private static V1.BandChange Change(BandChange change) => new() { From = Band(change.From), To = Band(change.To) };

    private static V1.TimeBand Band(TimeBand band) => new() { Name = band.Name, StartMinute = band.Start, EndMinute = band.End };

    private static V1.SuccessionPair Pair(SuccessionPair pair) =>
        new() { FromId = pair.FromId, ToId = pair.ToId, Times = pair.Times };
}
