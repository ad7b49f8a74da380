using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using CrewRoster.Solvers.Exact.Graph;
using CrewRoster.Solvers.Exact.Model;

namespace CrewRoster.Solvers.Exact.Pricing;

/// <summary>Improves prices and potentials by descending the <see cref="SmoothDual"/>, whose optimum nears the linear programme's as the temperature falls.</summary>
internal sealed class Balancer
{
    // In temperatures. Arcs that were left out may matter once a value has drifted far.
    private const double LongestStep = 3;
    private const double LongestDrift = 10;
    private const int MostSteps = 40;
    private const int MostTrials = 6;

    // A state with a thousandth of a unit of flow may drift freely.
    private const double Softest = 1000;

    // A budget's price can be far out along a gentle slope, so one unit amiss weighs as much as two on every duty.
    private const double BudgetError = 2;

    private readonly ProofModel _model;
    private readonly Prices _prices;
    private readonly Pace _pace;
    private readonly double _temperature;
    private readonly SmoothDual _dual;
    private readonly float[] _step;
    private readonly float[] _least;
    private readonly float[] _most;
    private Curvature _curvature;
    private float _drift;
    private DualPoint _here;
    private DualPoint _trial;

    public Balancer(ProofModel model, WalkGraph graph, Prices prices, ActiveArcs active, double temperature, Pace pace)
    {
        (_model, _prices, _pace, _temperature, _dual) = (model, prices, pace, temperature, new(model, graph, prices, active));
        (_curvature, _step, _here, _trial) = (new(_dual.Length), new float[_dual.Length], new(_dual.Length), new(_dual.Length));
        (_least, _most) = (new float[prices.Budgets.Length], new float[prices.Budgets.Length]);
        for (var index = 0; index < _least.Length; index++)
        {
            var (budget, price) = (prices.Budgets[index], prices.OfBudget[index]);
            (_least[index], _most[index]) = ((float)((budget.LeastPrice - price) / temperature), (float)((budget.Weight - price) / temperature));
        }

        pace.Spend((3L * graph.StateCount) + (10L * _dual.Length));
        Evaluate(_here);
        Error = FreeGradient();
    }

    /// <summary>How far the flows are from balance.</summary>
    public double Error { get; private set; }

    /// <summary>Whether arcs that were left out may have come to matter.</summary>
    public bool MovedFar => _drift > LongestDrift / 2;

    /// <summary>Moves the prices and potentials until the error is small enough, or they have moved far.</summary>
    /// <param name="tolerance">The error that will do.</param>
    /// <param name="earlier">The run before, on the same graph, whose curvature still mostly holds.</param>
    public void Run(double tolerance, Balancer? earlier)
    {
        if (earlier is not null)
        {
            _curvature = earlier._curvature.Renumbered(_dual.PlacesIn(earlier._dual));
            _pace.Spend(20L * _dual.Length);
        }

        for (var steps = 0; steps < MostSteps && Error > tolerance && _drift <= LongestDrift; steps++)
        {
            if (!Step())
            {
                if (_curvature.Count == 0)
                {
                    break;
                }

                _curvature.Forget();
            }

            Error = FreeGradient();
        }

        _pace.Spend(_dual.Work);
        _dual.Commit(_here.Values, _temperature);
    }

    private void Evaluate(DualPoint point)
    {
        _pace.Spend(_dual.Work);
        _dual.Evaluate(point);
    }

    private bool IsHeld(int budget) => _here.Gradient[budget] > 0 ? _here.Values[budget] <= _least[budget] : _here.Values[budget] >= _most[budget];

    // Leaves the gradient in the step, but for prices that are held at the end of their range, and returns its size.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double FreeGradient()
    {
        _here.Gradient.CopyTo(_step, 0);
        var (sum, worst) = (Vector256<float>.Zero, 0.0);
        for (var budget = 0; budget < _least.Length; budget++)
        {
            _step[budget] = IsHeld(budget) ? 0 : _step[budget];
            worst = Math.Max(worst, Math.Abs(_step[budget]));
        }

        foreach (var lanes in Lanes.Of(_step))
        {
            sum += Vector256.Abs(lanes);
        }

        return Math.Max(BudgetError * worst, Vector256.Sum(sum) / _model.DutyCount);
    }

    private bool Step()
    {
        _curvature.Descend(_step, _here.Softness);
        _pace.Spend(_dual.Length * (2L + _curvature.Count) / 2);
        for (var (length, trials) = (1f, 0); trials < MostTrials; (length, trials) = (length / 3, trials + 1))
        {
            var drift = Place(length);
            Evaluate(_trial);
            if (_trial.Height < _here.Height)
            {
                _curvature.Learn(_here, _trial);
                (_here, _trial, _drift) = (_trial, _here, drift);
                return true;
            }
        }

        return false;
    }

    // Returns the furthest that any value then is from where it began.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private float Place(float length)
    {
        for (var budget = 0; budget < _least.Length; budget++)
        {
            _step[budget] = IsHeld(budget) ? 0 : _step[budget];
        }

        Span<Vector256<float>> from = Lanes.Of(_here.Values), step = Lanes.Of(_step), to = Lanes.Of(_trial.Values), softness = Lanes.Of(_here.Softness);
        var (longest, drift) = (Vector256.Create((float)LongestStep), Vector256<float>.Zero);
        for (var i = 0; i < to.Length; i++)
        {
            to[i] = from[i] + (length * Vector256.ClampNative(step[i], -longest, longest));
            drift = Vector256.MaxNative(drift, Vector256.Abs(to[i]) & Vector256.LessThan(softness[i], Vector256.Create((float)Softest)));
        }

        for (var budget = 0; budget < _least.Length; budget++)
        {
            _trial.Values[budget] = Math.Clamp(_trial.Values[budget], _least[budget], _most[budget]);
        }

        var furthest = 0f;
        for (var lane = 0; lane < Vector256<float>.Count; lane++)
        {
            furthest = Math.Max(furthest, drift[lane]);
        }

        return furthest;
    }
}
