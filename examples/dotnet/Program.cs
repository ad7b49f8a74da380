// Streams a solve of three made-up duties. Use it as the Program.cs of a console project that has the
// CrewRoster.Contracts package, and run `dotnet run -- [server URL]`.
using CrewRoster.V1;
using Grpc.Core;
using Grpc.Net.Client;

using var channel = GrpcChannel.ForAddress(args.FirstOrDefault() ?? "http://127.0.0.1:5080");
var client = new RosterService.RosterServiceClient(channel);

var headers = new Metadata();
if (Environment.GetEnvironmentVariable("CREWROSTER_API_KEY") is { } key)
{
    headers.Add("authorization", $"Bearer {key}");
}

var request = new SolveRequest
{
    Duties =
    {
        new Duty { Id = "101", SignOnMinute = 372, SignOffMinute = 1005 },
        new Duty { Id = "102", SignOnMinute = 545, SignOffMinute = 1190, RestDays = 1 },
        new Duty { Id = "103", SignOnMinute = 1085, SignOffMinute = 1950, RestDays = 1 },
    },
};

using var call = client.Solve(request, headers, DateTime.UtcNow.AddMinutes(1));
await foreach (var response in call.ResponseStream.ReadAllAsync())
{
    if (response.Result is { Outcome: Outcome.Solved } result)
    {
        Console.WriteLine($"Penalty {result.Evaluation.Penalty}: {string.Join(", ", result.Roster.Entries.Select(e => e.DutyId))}");
    }
}
