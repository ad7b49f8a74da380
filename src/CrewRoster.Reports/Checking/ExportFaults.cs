namespace CrewRoster.Reports.Checking;

/// <summary>Collects a request's faults, so that the caller hears of them together.</summary>
internal sealed class ExportFaults
{
    private const int MostListed = 100;

    private readonly List<ExportFault> faults = [];

    /// <summary>Those too many to list are counted too.</summary>
    public int Count { get; private set; }

    /// <summary>A caller's text, made short and harmless enough to quote in a message.</summary>
    public static string Quote(string text) => $"'{Display.Text(text, 60)}'";

    public void Add(string field, string message)
    {
        if (++Count <= MostListed)
        {
            faults.Add(new ExportFault(field, message));
        }
    }

    public bool InRange(string field, long value, long least, long most)
    {
        var inRange = value >= least && value <= most;
        if (!inRange)
        {
            Add(field, $"{value} is out of range. Give {least} to {most}.");
        }

        return inRange;
    }

    public bool AtMost(string field, int count, int most)
    {
        if (count > most)
        {
            Add(field, $"{count} items are too many. Give at most {most}.");
        }

        return count <= most;
    }

    public void ThrowIfAny()
    {
        if (Count > 0)
        {
            throw new ExportException(faults);
        }
    }
}
