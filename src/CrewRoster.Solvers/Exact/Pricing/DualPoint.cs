namespace CrewRoster.Solvers.Exact.Pricing;

/// <summary>A point of the <see cref="SmoothDual"/>, and what it looks like there.</summary>
internal sealed class DualPoint(int length)
{
    /// <summary>How far each price and potential has moved, in temperatures.</summary>
    public float[] Values { get; } = new float[length];

    public float[] Gradient { get; } = new float[length];

    /// <summary>How far each value would have to move alone to undo one unit of its gradient.</summary>
    public float[] Softness { get; } = new float[length];

    public double Height { get; set; }
}
