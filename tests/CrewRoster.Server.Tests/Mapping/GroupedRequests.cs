using CrewRoster.Messages.Mapping;
using CrewRoster.Solvers;
using CrewRoster.V1;

namespace CrewRoster.Server.Tests.Mapping;

/// <summary>Made-up depots of several groups, solved without a server.</summary>
internal static class GroupedRequests
{
    /// <summary>Duties d0, d1 and so on, every third an overnight with a rest day, in groups A, B and so on; or in none.</summary>
    public static SolveRequest Depot(int duties, int groups = 0, int seed = 1)
    {
        var random = new Random(seed);
        Duty Next(int i)
        {
            var signOn = i % 3 == 2 ? random.Next(1000, 1200) : random.Next(360, 700);
            return new()
            {
                Id = $"d{i}",
                SignOnMinute = signOn,
                SignOffMinute = signOn + (i % 3 == 2 ? random.Next(660, 800) : random.Next(540, 700)),
                RestDays = i % 3 == 2 ? 1 : 0,
                Group = groups == 0 ? "" : $"{(char)('A' + (i * groups / duties))}",
            };
        }

        return new() { Duties = { Enumerable.Range(0, duties).Select(Next) }, Options = new() { Seed = 1, TimeLimit = new() { Seconds = 60 } } };
    }

    /// <summary>A list of duties by weekday, with half as many at weekends.</summary>
    public static SolveRequest Weekdays(int perDay)
    {
        var random = new Random(1);
        var duties =
            from day in Enumerable.Range(1, 7)
            from number in Enumerable.Range(0, day < 6 ? perDay : perDay / 2)
            let signOn = random.Next(270, 960)
            select new Duty { Id = $"d{number}", Weekday = (Weekday)day, SignOnMinute = signOn, SignOffMinute = signOn + random.Next(420, 560) };
        return new() { Duties = { duties }, Options = new() { Seed = 1, TimeLimit = new() { Seconds = 60 } } };
    }

    public static SolveResult Solved(this SolveRequest request)
    {
        var solve = RequestMapper.ToSolve(request, Solver.Refusal);
        return ResultMapper.ToResult(solve, Solver.Solve(solve.Problem, solve.Options, null, default), TimeSpan.Zero);
    }
}
