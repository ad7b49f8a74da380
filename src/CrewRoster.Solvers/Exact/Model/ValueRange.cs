namespace CrewRoster.Solvers.Exact.Model;

/// <summary>The values from one to another, both included.</summary>
internal readonly record struct ValueRange(int Low, int High)
{
    /// <summary>At most so many ranges, in order, that hold all the values and leave the least doubt about them.</summary>
    public static List<ValueRange> Cover(int[] values, int most)
    {
        Array.Sort(values);
        var (doubt, begin) = (new long[most + 1, values.Length + 1], new int[most + 1, values.Length + 1]);
        for (var ranges = 1; ranges <= most; ranges++)
        {
            for (var end = 1; end <= values.Length; end++)
            {
                doubt[ranges, end] = (long)end * (values[end - 1] - values[0]);
                for (var first = 1; ranges > 1 && first < end; first++)
                {
                    var total = doubt[ranges - 1, first] + ((long)(end - first) * (values[end - 1] - values[first]));
                    if (values[first] > values[first - 1] && total < doubt[ranges, end])
                    {
                        (doubt[ranges, end], begin[ranges, end]) = (total, first);
                    }
                }
            }
        }

        var cover = new List<ValueRange>();
        for (int ranges = most, end = values.Length; end > 0; end = begin[ranges--, end])
        {
            cover.Insert(0, new(values[begin[ranges, end]], values[end - 1]));
        }

        return cover;
    }
}
