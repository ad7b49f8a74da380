using CrewRoster.V1;

namespace CrewRoster.Cli.Client;

internal static class Scoring
{
    /// <summary>Scores a roster just as a solve of the request would. With no roster, it scores the duties' own order.</summary>
    public static async Task<EvaluateResponse> EvaluateAsync(this Connection server, SolveRequest request, Roster? roster)
    {
        var evaluate = new EvaluateRequest { Duties = { request.Duties }, Profile = request.Profile?.Clone(), Roster = roster };
        (evaluate.Language, evaluate.Depot) = (request.Language, request.Depot);

        // Evaluate has no start roster, so a rule that charges for changes must be told which one is in use.
        foreach (var rule in evaluate.Profile?.Rules ?? [])
        {
            if (rule.ChangedSuccession is { DutyIds.Count: 0 } changes && request.Start is { } start)
            {
                changes.DutyIds.AddRange(start.Entries.Select(entry => entry.DutyId));
            }
        }

        return await server.Rosters.EvaluateAsync(evaluate, server.Brief);
    }
}
