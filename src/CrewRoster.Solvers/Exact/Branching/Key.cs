namespace CrewRoster.Solvers.Exact.Branching;

/// <summary>A 128-bit hash, as two halves that never meet. Code that uses <see cref="UInt128"/> cannot be precompiled.</summary>
internal readonly record struct Key(ulong Low, ulong High)
{
    public static Key operator +(Key one, Key other) => new(one.Low + other.Low, one.High + other.High);

    public static Key operator ^(Key one, Key other) => new(one.Low ^ other.Low, one.High ^ other.High);

    public static Key operator *(Key key, long times) => new(key.Low * (ulong)times, key.High * (ulong)times);

    /// <summary>Scrambles it, so that what is added next does not commute with what came before.</summary>
    public Key Stirred() => new(Mix(Low + 0x9E3779B97F4A7C15), Mix(High + 0xD1B54A32D192ED03));

    // The finaliser of SplitMix64.
    private static ulong Mix(ulong value)
    {
        value = (value ^ (value >> 30)) * 0xBF58476D1CE4E5B9;
        value = (value ^ (value >> 27)) * 0x94D049BB133111EB;
        return value ^ (value >> 31);
    }
}
