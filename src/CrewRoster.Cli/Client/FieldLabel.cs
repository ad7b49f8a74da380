using System.Globalization;
using System.Text.RegularExpressions;
using CrewRoster.V1;

namespace CrewRoster.Cli.Client;

/// <summary>Adds to a refused field's path what the user knows it by: a flag or a duty's id.</summary>
internal static partial class FieldLabel
{
    private static readonly (string Path, string Flag)[] FlagsByPath =
    [
        ("options.method", "--method"),
        ("options.time_limit", "--time"),
        ("options.threads", "--threads"),
        ("options.max_generations", "--generations"),
        ("options.stall_generations", "--stall"),
        ("options.target_penalty", "--target"),
        ("options.paper_ga.population", "--population"),
        ("options.paper_ga.crossover_rate", "--crossover-rate"),
        ("options.paper_ga.mutation_rate", "--mutation-rate"),
        ("rest_days.crews", "--crews"),
        ("pins.sequences", "--keep"),
        ("pins.forbidden", "--forbid"),
        ("pins.rest_days", "--fix-rest"),
        ("pins.pattern", "--pattern"),
        ("split.count", "--groups"),
        ("split.groups", "--groups"),
        ("guard", "--guard"),
        ("max_changes", "--max-changes"),
        ("profile.name", "--profile"),
        ("start", "--start"),
        ("request_id", "--request-id"),
        ("calendar.from_date", "--from"),
        ("calendar.to_date", "--to"),
        ("calendar.cycle_day", "--cycle-day"),
        ("calendar.time_zone", "--time-zone"),
        ("calendar.holidays", "--holidays"),
        ("calendar.cycle_start", "--cycle-start"),
        ("calendar.crew", "--crew"),
        ("calendar.group", "--crew GROUP:N"),
        ("calendar.revision", "--revision"),
    ];

    public static string Of(string path, SolveRequest? request)
    {
        // SubmitJob holds the request in a field of that name.
        path = path.StartsWith("request.", StringComparison.Ordinal) ? path["request.".Length..] : path;
        if (Array.Find(FlagsByPath, known => path.StartsWith(known.Path, StringComparison.Ordinal)).Flag is { } flag)
        {
            return $"{path} ({flag})";
        }

        var index = DutyPath().Match(path) is { Success: true } match
            ? int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)
            : -1;
        return request?.Duties.ElementAtOrDefault(index) is { Id.Length: > 0 and < 100 } duty ? $"{path} (duty {duty.Id})" : path;
    }

    [GeneratedRegex(@"^duties\[([0-9]{1,9})\]")]
    private static partial Regex DutyPath();
}
