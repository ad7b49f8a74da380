namespace CrewRoster.Core.Model;

/// <summary>Times and counts as planners write them.</summary>
internal static class Words
{
    public static string Hours(long minutes) => minutes < 0 ? "-" + Hours(-minutes) : $"{minutes / 60}:{minutes % 60:00}";

    public static string Clock(int minute) => $"{minute / 60:00}:{minute % 60:00}";

    public static string Count(long count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";

    public static string Span(ReadOnlySpan<Duty> duties) =>
        duties.Length == 1 ? $"duty {duties[0].Id}" : $"the {duties.Length} duties from {duties[0].Id} to {duties[^1].Id}";
}
