using CrewRoster.V1;
using Google.Protobuf.WellKnownTypes;
using Method = CrewRoster.V1.Method;

namespace CrewRoster.Server.Tests.Support;

/// <summary>Made-up requests.</summary>
internal static class Requests
{
    public static IEnumerable<Duty> Duties(int count, int seed = 1)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(1, count).Select(number =>
        {
            var signOn = random.Next(5 * 60, 22 * 60);
            return new Duty
            {
                Id = $"duty-{number}",
                SignOnMinute = signOn,
                SignOffMinute = signOn + random.Next(7 * 60, 15 * 60),
                RestDays = number % 3 == 0 ? 1 : 0,
            };
        })];
    }

    /// <summary>A solve that ends after a few generations.</summary>
    public static SolveRequest Solve(int duties = 12) => new()
    {
        Duties = { Duties(duties) },
        Options = new() { Method = Method.Genetic, Seed = 1, MaxGenerations = 3, TimeLimit = Patience.Limit.ToDuration() },
    };

    /// <summary>A solve that keeps its threads busy until it is stopped.</summary>
    public static SolveRequest Endless(int duties = 40, int threads = 1) => new()
    {
        Duties = { Duties(duties) },
        Options = new()
        {
            Method = Method.Genetic,
            Seed = 1,
            Threads = threads,
            StallGenerations = int.MaxValue,
            TimeLimit = TimeSpan.FromMinutes(10).ToDuration(),
        },
    };
}
