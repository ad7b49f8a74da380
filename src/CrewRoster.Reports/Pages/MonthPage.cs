using CrewRoster.Reports.Tables;

namespace CrewRoster.Reports.Pages;

/// <summary>The month tables, each on a sheet of paper of its own.</summary>
internal static class MonthPage
{
    public static byte[] Write(RosterReport report, IEnumerable<Table> months)
    {
        var sections = months.Select(month => Html.Of($"""
            <div style="--characters:{Width(month)}">{TableMarkup.Section("month", month with { Title = report.Say("month.heading", ("month", month.Title)) })}</div>
            """));
        return Page.Write(report.Say("page.title"), report.Language, "month.css", $"{sections}");
    }

    /// <summary>The style sheet sizes the type by this, so that a month of long ids still fits across the paper.</summary>
    private static int Width(Table month) => month.Headers.Index()
        .Sum(column => 1 + month.Rows.Select(row => row.Cells[column.Index].Text).Concat(column.Item.Text.Split(' ')).Append("Mon").Max(Shown.Width));
}
