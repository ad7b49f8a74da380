namespace CrewRoster.Server.Hosting;

/// <summary>A queue that others have filled still admits a caller who has nothing in it, up to a second limit.</summary>
internal static class Newcomers
{
    private const int LeastExtraPlaces = 64;

    public static int Limit(int usual) => usual == 0 ? 0 : usual + Math.Max(usual, LeastExtraPlaces);
}
