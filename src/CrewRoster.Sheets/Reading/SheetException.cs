namespace CrewRoster.Sheets.Reading;

/// <summary>A file is refused. The message has a line for each fault.</summary>
internal sealed class SheetException(IReadOnlyList<SheetFault> faults) : Exception(string.Join('\n', faults))
{
    public SheetException(string file, string message, string fix)
        : this([new SheetFault(file, null, null, null, message, fix)])
    {
    }

    public IReadOnlyList<SheetFault> Faults { get; } = faults;
}
