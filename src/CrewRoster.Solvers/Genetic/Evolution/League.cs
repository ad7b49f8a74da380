using CrewRoster.Solvers.Genetic.Support;

namespace CrewRoster.Solvers.Genetic.Evolution;

/// <summary>
/// Ranks choices by their recent gains and losses, and draws each far more often than the next. It is for large
/// problems, which have time for too few children to wait on a <see cref="Bandit{T}"/>. Ties go to the first listed.
/// </summary>
internal sealed class League<T>(T[] choices) : IChooser<T>
{
    private const double Memory = 0.6;
    private const double PassAfterGain = 0.1;
    private const double PassAfterLoss = 0.3;
    private const double MostGain = 0.05;

    private readonly double[] _form = new double[choices.Length];
    private double _chanceToPass;

    public T Draw(ref Rng random)
    {
        var rank = 0;
        while (rank < choices.Length - 1 && random.Fraction() < _chanceToPass)
        {
            rank++;
        }

        return choices[Enumerable.Range(0, choices.Length).OrderByDescending(index => _form[index]).ElementAt(rank)];
    }

    public void Learn(T choice, double gain)
    {
        ref var form = ref _form[Array.IndexOf(choices, choice)];
        form = double.Lerp(Math.Clamp(gain, -MostGain, MostGain), form, Memory);

        // Others are tried mainly once the leader has stopped paying.
        _chanceToPass = _form.Max() > 0 && (gain > 0 || form < _form.Max()) ? PassAfterGain : PassAfterLoss;
    }
}
