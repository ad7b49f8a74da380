using CrewRoster.Reports.Tables;

namespace CrewRoster.Reports.Pages;

/// <summary>The month tables, each on a sheet of paper of its own.</summary>
internal static class MonthPage
{
    public static byte[] Write(RosterReport report, IEnumerable<Table> months)
    {
        var sections = months.Select(month => TableMarkup.Section("month", month with { Title = report.Say("month.heading", ("month", month.Title)) }));
        return Page.Write(report.Say("page.title"), report.Language, "month.css", $"{sections}");
    }
}
