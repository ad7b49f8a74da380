using System.Globalization;
namespace CrewRoster.Solvers.Genetic;
internal static class Tune
{
    public static double D(string name, double value) => Environment.GetEnvironmentVariable("T_" + name) is { } s ? double.Parse(s, CultureInfo.InvariantCulture) : value;
    public static int I(string name, int value) => (int)D(name, value);
}
