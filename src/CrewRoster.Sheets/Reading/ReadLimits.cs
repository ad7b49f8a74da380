namespace CrewRoster.Sheets.Reading;

/// <summary>What bounds the time and memory that one file can take.</summary>
internal static class ReadLimits
{
    public const int Megabyte = 1024 * 1024;
    public const int FileBytes = 16 * Megabyte;
    public const int InflatedBytes = 64 * Megabyte;
    public const int WorkbookParts = 2_000;
    public const int XmlNodes = 2_000_000;
    public const int XmlDepth = 64;
    public const int XmlAttributes = 5_000;
    public const int Rows = 50_000;
    public const int LastRow = 1_048_576;
    public const int Columns = 16_384;
    public const int Cells = 500_000;
    public const int CellCharacters = 32_767;
    public const int DayTypeColumns = 128;
    public const int Legs = 100;
    public const int TableCells = 1_000_000;
    public const int Files = 32;
    public const int Faults = 500;

    public static void CheckFileSize(long bytes, string file)
    {
        if (bytes > FileBytes)
        {
            throw TooLarge(file, $"The file is larger than the limit of {FileBytes / Megabyte} MB.");
        }
    }

    public static SheetException TooLarge(string file, string message) =>
        new(file, message, "Copy just the table into a new file.");
}
