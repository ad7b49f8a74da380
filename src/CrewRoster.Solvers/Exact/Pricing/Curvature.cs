namespace CrewRoster.Solvers.Exact.Pricing;

/// <summary>Turns a gradient into a step, from how the gradient changed over the last few steps (Nocedal's L-BFGS).</summary>
internal sealed class Curvature(int length)
{
    private const int Memory = 8;

    private readonly List<Secant> _secants = [];
    private readonly float[] _scratch = new float[length];
    private float _scale = 0.5f;

    public int Count => _secants.Count;

    public void Forget()
    {
        _secants.Clear();
        _scale = 0.5f;
    }

    /// <summary>The same knowledge for other values, given where each stood among these, or −1.</summary>
    public Curvature Renumbered(int[] origins)
    {
        float[] Moved(float[] values) => Array.ConvertAll(origins, origin => origin < 0 ? 0 : values[origin]);
        var curvature = new Curvature(origins.Length) { _scale = _scale };
        foreach (var secant in _secants)
        {
            var (step, change) = (Moved(secant.Step), Moved(secant.Change));
            if (Lanes.Dot(step, change) is var product && product > secant.Product / 2)
            {
                curvature._secants.Add(new(step, change) { Product = product });
            }
        }

        return curvature;
    }

    /// <summary>Takes in the step between two points.</summary>
    public void Learn(DualPoint from, DualPoint to)
    {
        var secant = _secants.Count < Memory ? new(new float[length], new float[length]) : _secants[0];
        _secants.Remove(secant);
        to.Values.CopyTo(secant.Step, 0);
        to.Gradient.CopyTo(secant.Change, 0);
        Lanes.Add(secant.Step, -1, from.Values);
        Lanes.Add(secant.Change, -1, from.Gradient);
        secant.Change.CopyTo(_scratch, 0);
        Lanes.Multiply(_scratch, 1, to.Softness);
        var (product, square) = (Lanes.Dot(secant.Step, secant.Change), Lanes.Dot(_scratch, secant.Change));
        if (product > 1e-12 && square > 1e-12)
        {
            (secant.Product, _scale) = (product, Math.Clamp(product / square, 0.1f, 2));
            _secants.Add(secant);
        }
    }

    /// <summary>Overwrites a gradient with the step downhill.</summary>
    public void Descend(float[] vector, float[] softness)
    {
        Span<float> shares = stackalloc float[Count];
        for (var i = Count - 1; i >= 0; i--)
        {
            shares[i] = Lanes.Dot(_secants[i].Step, vector) / _secants[i].Product;
            Lanes.Add(vector, -shares[i], _secants[i].Change);
        }

        Lanes.Multiply(vector, -_scale, softness);
        for (var i = 0; i < Count; i++)
        {
            Lanes.Add(vector, -shares[i] - (Lanes.Dot(_secants[i].Change, vector) / _secants[i].Product), _secants[i].Step);
        }
    }

    private sealed record Secant(float[] Step, float[] Change)
    {
        public float Product { get; set; }
    }
}
