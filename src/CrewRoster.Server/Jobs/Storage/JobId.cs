namespace CrewRoster.Server.Jobs.Storage;

internal static class JobId
{
    public static string New() => Guid.NewGuid().ToString("N");

    public static bool IsWellFormed(string id) => id.Length == 32 && id.All(char.IsAsciiHexDigitLower);
}
