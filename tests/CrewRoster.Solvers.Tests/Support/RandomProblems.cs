using CrewRoster.Core.Calendar;
using CrewRoster.Core.Model;
using CrewRoster.Core.Planning;
using CrewRoster.Core.Rules;
using CrewRoster.Core.Rules.Kinds;
using CsCheck;

namespace CrewRoster.Solvers.Tests.Support;

/// <summary>What a random problem may have beside duties and two-duty rules.</summary>
[Flags]
internal enum Features
{
    None = 0,
    RunRules = 1,
    DayRules = 2,
    Limits = 4,
    MovableRest = 8,
    All = RunRules | DayRules | Limits | MovableRest,
}

/// <summary>Made-up problems over every kind of rule. The same seed gives the same problem.</summary>
internal static class RandomProblems
{
    /// <summary>Checks so many problems, the same ones at each run. A failure names the call that makes its problem.</summary>
    public static void ForAll(int count, int fewestDuties, int mostDuties, Features features, Action<Problem> check)
    {
        var cases = Gen.Select(Gen.Int[0, int.MaxValue], Gen.Int[fewestDuties, mostDuties]);
        var stream = new PCG(1, (ulong)features);
        for (var i = 0; i < count; i++)
        {
            var (seed, duties) = cases.Generate(stream, null, out _);
            try
            {
                check(Create(seed, duties, features));
            }
            catch (Exception failure)
            {
                throw new InvalidOperationException($"Failed on RandomProblems.Create({seed}, {duties}, {features}).", failure);
            }
        }
    }

    public static Problem Create(int seed, int dutyCount, Features features = Features.All)
    {
        var random = new Random(seed);
        var duties = Duties(random, dutyCount);
        var rules = Enumerable.Range(0, random.Next(1, 9)).Select(i => RandomRules.Next(random, duties, features, $"r{i}"));
        var problem = new Problem(duties, [.. rules]);
        if (features.HasFlag(Features.MovableRest))
        {
            problem = problem with { RestRanges = [.. duties.Select(duty => Range(random, duty))] };
        }

        return features.HasFlag(Features.Limits) ? problem with { Limits = Limits(random, problem, features) } : problem;
    }

    /// <summary>Some are overnight, some have day types, and some differ from the one before in their id alone.</summary>
    public static Link[] Duties(Random random, int count)
    {
        var duties = new Link[count];
        for (var i = 0; i < count; i++)
        {
            duties[i] = i > 0 && random.Next(6) == 0 ? new(duties[i - 1].Duty with { Id = $"d{i}" }, duties[i - 1].RestDays) : NextDuty(random, $"d{i}");
        }

        return duties;
    }

    private static Link NextDuty(Random random, string id)
    {
        var signOn = random.Next(8, 47) * 30;
        var work = random.Next(12, 40) * 30;
        var days = ((signOn + work - 1) / Duty.MinutesPerDay) + 1;
        var night = days > 1 ? random.Next(0, 10) * 30 : 0;
        var restDays = random.Next(10) switch { < 6 => 0, < 9 => 1, _ => 2 };
        var duty = new Duty(id, signOn, signOn + work, work, night, work - (random.Next(0, 6) * 30), days)
        {
            Class = DutyClass.Inferred(random.Next(4) == 0 ? "spare" : "", days),
        };
        var holiday = random.Next(4) == 0 ? DayTimes.NotRunning("holiday") : DutyDefaults.Complete(duty, "holiday", signOn - 60, signOn + work + 45);
        return new(random.Next(5) > 0 ? duty : duty with { Timetable = new([holiday]) }, restDays);
    }

    private static RestRange Range(Random random, Link duty) => random.Next(5) == 0
        ? new(duty.RestDays, duty.RestDays)
        : new(0, Math.Max(duty.RestDays, random.Next(1, 3)));

    // Most limits allow what one shuffled roster needs, so they can be kept. The others often cannot.
    private static List<Rule> Limits(Random random, Problem problem, Features features)
    {
        Link[] witness = [.. problem.Links];
        random.Shuffle(witness);
        var limits = new List<Rule>();
        for (var i = random.Next(1, 4); i > 0; i--)
        {
            var rule = RandomRules.Next(random, witness, features, $"limit{i}");
            limits.Add(rule with { Allowed = random.Next(4) == 0 ? 0 : rule.Count(witness) });
        }

        if (witness.Length > 2 && random.Next(3) == 0)
        {
            var pinned = new Dictionary<string, string> { [witness[0].Id] = witness[1].Id };
            limits.Add(new PinnedSuccessionRule(pinned) { Id = "pins" });
        }

        return limits;
    }
}
