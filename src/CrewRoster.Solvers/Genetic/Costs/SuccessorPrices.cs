using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace CrewRoster.Solvers.Genetic.Costs;

/// <summary>
/// A price on each duty as a successor, high where many duties would like it next. Every roster pays every
/// price once, so prices change no ranking, but they show which successions a good roster can afford.
/// They are the duals of a smoothed assignment problem, found by Sinkhorn's scaling.
/// </summary>
internal static class SuccessorPrices
{
    private const double SoftnessPerStep = 0.12;

    // A pattern bars most successions, which these prices do not know.
    private const double SoftnessUnderPattern = 0.4;
    private const float LeastLiking = 1e-12f;

    /// <summary>Null when interrupted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static long[]? Find(CompiledCosts costs, Func<bool> interrupted)
    {
        var count = costs.DutyCount;
        var own = costs.Variants.Own;
        var cheapestOut = new long[count];
        var cheapestIn = new long[count];
        Array.Fill(cheapestOut, costs.LimitWeight);
        Array.Fill(cheapestIn, costs.LimitWeight);
        var steps = new long[count];
        var row = new long[count];
        for (var a = 0; a < count; a++)
        {
            if (interrupted())
            {
                return null;
            }

            for (var b = 0; b < count; b++)
            {
                row[b] = a == b ? 2 * costs.LimitWeight : costs.Pairs.Cost(own[a], own[b]);
                cheapestOut[a] = Math.Min(cheapestOut[a], row[b]);
            }

            steps[a] = long.MaxValue;
            for (var b = 0; b < count; b++)
            {
                var extra = row[b] - cheapestOut[a];
                cheapestIn[b] = Math.Min(cheapestIn[b], extra);
                steps[a] = extra > 0 ? Math.Min(steps[a], extra) : steps[a];
            }
        }

        // The smoothing follows the usual step from a duty's cheapest successor to its next cheapest.
        var ordinarySteps = steps.Where(step => step < costs.LimitWeight / 2).Order().ToArray();
        var perStep = costs.InUse is { SamePattern: true } ? SoftnessUnderPattern : SoftnessPerStep;
        var softness = ordinarySteps.Length == 0 ? 1 : ordinarySteps[ordinarySteps.Length * 3 / 4] * perStep;
        var width = (count + Vector256<float>.Count - 1) / Vector256<float>.Count * Vector256<float>.Count;
        var liking = new float[count * width];
        for (var a = 0; a < count && !interrupted(); a++)
        {
            for (var b = 0; b < count; b++)
            {
                var extra = a == b ? costs.LimitWeight : costs.Pairs.Cost(own[a], own[b]) - cheapestOut[a] - cheapestIn[b];
                liking[(a * width) + b] = Liking(extra / softness);
            }
        }

        var shares = Balance(liking, count, width, interrupted);
        return interrupted() ? null : [.. cheapestIn.Select((cheapest, b) => -cheapest - (long)(softness * Math.Log(shares[b])))];
    }

    private static float Liking(double extra) => extra > 27 ? LeastLiking : MathF.Exp((float)-extra);

    /// <summary>The column factors that make every row and column add up to one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static float[] Balance(float[] liking, int count, int width, Func<bool> interrupted)
    {
        var shares = new float[width];
        var demand = new float[width];
        shares.AsSpan(0, count).Fill(1);
        var rounds = Math.Clamp(60_000_000 / liking.Length, 20, 200);
        for (var round = 0; round < rounds && !interrupted(); round++)
        {
            Array.Clear(demand);
            for (var row = 0; row < liking.Length; row += width)
            {
                var total = Vector256<float>.Zero;
                for (var b = 0; b < width; b += Vector256<float>.Count)
                {
                    total += Vector256.Create(liking, row + b) * Vector256.Create(shares, b);
                }

                var scale = 1 / Vector256.Sum(total);
                for (var b = 0; b < width; b += Vector256<float>.Count)
                {
                    (Vector256.Create(demand, b) + (Vector256.Create(liking, row + b) * scale)).CopyTo(demand, b);
                }
            }

            for (var b = 0; b < count; b++)
            {
                shares[b] = Math.Clamp(1 / demand[b], LeastLiking, 1 / LeastLiking);
            }
        }

        return shares;
    }
}
