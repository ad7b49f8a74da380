namespace CrewRoster.Core.Weights;

/// <summary>Saaty's analytic hierarchy process, on positive reciprocal matrices.</summary>
internal static class Ahp
{
    public const int MostItems = 15;
    public const double Total = 1000;
    public const double ConsistentUpTo = 0.1;

    private const int JudgementsNamed = 3;
    private const int Squarings = 40;

    // Saaty's mean consistency index of random matrices, from size 3.
    private static readonly double[] RandomIndex = [0.58, 0.90, 1.12, 1.24, 1.32, 1.41, 1.45, 1.49, 1.51, 1.48, 1.56, 1.57, 1.59];

    /// <summary>The geometric mean of each cell, which keeps the matrix reciprocal.</summary>
    public static double[][] Merge(IReadOnlyList<double[][]> experts) =>
        Matrix(experts[0].Length, (row, column) => Math.Exp(experts.Average(expert => Math.Log(expert[row][column]))));

    public static Priorities Derive(double[][] matrix)
    {
        var n = matrix.Length;
        var shares = PrincipalEigenvector(matrix);

        // The eigenvalue is never below n, but for rounding.
        var lambdaMax = Math.Max(n, matrix.Sum(row => row.Zip(shares, (cell, share) => cell * share).Sum()));
        var index = (lambdaMax - n) / (n - 1);
        var ratio = n < 3 ? 0 : index / RandomIndex[n - 3];
        return new([.. shares.Select(share => share * Total)], lambdaMax, index, ratio,
            ratio > ConsistentUpTo ? MostAtOdds(matrix, shares) : []);
    }

    // The power method by repeated squaring, so that even wildly inconsistent answers converge in a fixed time.
    private static double[] PrincipalEigenvector(double[][] matrix)
    {
        for (var i = 0; i < Squarings; i++)
        {
            var power = matrix;
            var scale = power.Sum(row => row.Sum());
            matrix = Matrix(power.Length, (row, column) =>
                power[row].Select((cell, k) => cell * power[k][column]).Sum() / (scale * scale));
        }

        var sum = matrix.Sum(row => row.Sum());
        return [.. matrix.Select(row => row.Sum() / sum)];
    }

    private static Judgement[] MostAtOdds(double[][] matrix, double[] shares) =>
    [
        .. Enumerable.Range(0, matrix.Length)
            .SelectMany(column => Enumerable.Range(0, column), (column, row) =>
                new Judgement(row, column, matrix[row][column], shares[row] / shares[column]))
            .OrderByDescending(judgement => Math.Abs(Math.Log(judgement.Given / judgement.Implied)))
            .Take(JudgementsNamed),
    ];

    private static double[][] Matrix(int size, Func<int, int, double> cell) =>
        [.. Enumerable.Range(0, size).Select(row => Enumerable.Range(0, size).Select(column => cell(row, column)).ToArray())];
}

/// <summary>What a matrix gives. Judgements are named only when it is not consistent.</summary>
internal sealed record Priorities(
    IReadOnlyList<double> Weights, double LambdaMax, double ConsistencyIndex,
    double ConsistencyRatio, IReadOnlyList<Judgement> AtOdds);

/// <summary>A cell as given, and as the weights imply it.</summary>
internal sealed record Judgement(int Row, int Column, double Given, double Implied);
