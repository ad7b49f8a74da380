using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace CrewRoster.Solvers.Exact.Pricing;

/// <summary>Arithmetic on arrays that are padded to whole vectors.</summary>
internal static class Lanes
{
    public static int Padded(int length) => (length + Vector256<float>.Count - 1) / Vector256<float>.Count * Vector256<float>.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<Vector256<float>> Of(Span<float> values) => MemoryMarshal.Cast<float, Vector256<float>>(values);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static float Dot(float[] one, float[] other)
    {
        var sum = Vector256<float>.Zero;
        Span<Vector256<float>> left = Of(one), right = Of(other);
        for (var i = 0; i < left.Length; i++)
        {
            sum += left[i] * right[i];
        }

        return Vector256.Sum(sum);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Add(float[] sum, float times, float[] term)
    {
        Span<Vector256<float>> to = Of(sum), from = Of(term);
        for (var i = 0; i < to.Length; i++)
        {
            to[i] += times * from[i];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Multiply(float[] product, float times, float[] factor)
    {
        Span<Vector256<float>> to = Of(product), from = Of(factor);
        for (var i = 0; i < to.Length; i++)
        {
            to[i] *= times * from[i];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Exp(Span<float> values)
    {
        foreach (ref var lanes in Of(values))
        {
            lanes = Vector256.Exp(lanes);
        }
    }
}
