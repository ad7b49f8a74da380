namespace CrewRoster.Sheets.Reading.Files;

/// <summary>Which worksheets are read: the one that is named, or else all that are shown.</summary>
internal static class WorksheetChoice
{
    public static bool Takes(string wanted, string name, bool isShown) =>
        wanted.Length == 0 ? isShown : name.Trim().Equals(wanted.Trim(), StringComparison.OrdinalIgnoreCase);

    public static void Check(string wanted, List<string> names, Findings findings)
    {
        if (wanted.Length > 0 && !names.Exists(name => Takes(wanted, name, isShown: true)))
        {
            throw findings.Refusal(
                $"There is no worksheet called {SheetFault.Quote(wanted)}.",
                $"Give --worksheet one of {string.Join(", ", names.Select(SheetFault.Quote))}.");
        }
    }
}
