namespace CrewRoster.Messages.Mapping;

/// <summary>Penalties are points in messages and whole hundredths inside.</summary>
internal static class Points
{
    public static double FromHundredths(long hundredths) => hundredths / 100.0;

    // By way of decimal, so that 1.005 is rounded as it is written.
    public static long ToHundredths(double points) => (long)Math.Round((decimal)points * 100, MidpointRounding.AwayFromZero);
}
