using Options = System.Runtime.CompilerServices.MethodImplOptions;

namespace CrewRoster.Solvers;

/// <summary>
/// What <c>MethodImplOptions</c> means in the packed tool. Elsewhere AggressiveOptimization spares a hot method its slow first
/// version. The tool is precompiled, and there the mark would only leave the method to be compiled again in every run.
/// </summary>
internal static class PrecompiledOptions
{
    public const Options AggressiveOptimization = 0;
    public const Options AggressiveInlining = Options.AggressiveInlining;
    public const Options NoInlining = Options.NoInlining;
}
