namespace CrewRoster.Solvers.Exact;
internal static class T
{
    public static double Get(string name, double value) => Environment.GetEnvironmentVariable(name) is { } text ? double.Parse(text, System.Globalization.CultureInfo.InvariantCulture) : value;
    public static readonly bool Log2 = Get("log", 0) > 1;
    public static readonly bool Log = Get("log", 0) > 0;
}
