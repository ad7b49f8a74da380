using CrewRoster.Solvers.Genetic.Support;

namespace CrewRoster.Solvers.Genetic.Evolution;

/// <summary>Draws more often the choices that have lately succeeded, and never gives one up.</summary>
internal sealed class Bandit<T>(T[] choices) : IChooser<T>
{
    private const double Memory = 0.9;
    private const double LeastShare = 0.02;

    private readonly double[] _success = new double[choices.Length];

    public T Draw(ref Rng random)
    {
        var ticket = random.Fraction() * (_success.Sum() + (LeastShare * choices.Length));
        var index = 0;
        for (; index < choices.Length - 1 && ticket >= _success[index] + LeastShare; index++)
        {
            ticket -= _success[index] + LeastShare;
        }

        return choices[index];
    }

    public void Learn(T choice, double gain)
    {
        ref var success = ref _success[Array.IndexOf(choices, choice)];
        success = double.Lerp(gain > 0 ? 1 : 0, success, Memory);
    }
}
