using System.Text.Json;
using System.Text.RegularExpressions;
using CrewRoster.Reports.Tests.Support;
using CrewRoster.V1;
using UglyToad.PdfPig;

namespace CrewRoster.Reports.Tests;

public sealed partial class ReportInChromiumTests : IDisposable
{
    private const int A4WidthLessMargins = 703;

    private readonly Chromium chromium = new();

    public void Dispose() => chromium.Dispose();

    [SkippableFact]
    public async Task Every_day_is_drawn_and_nothing_overflows_on_screen_or_paper()
    {
        var cases = (from duties in new[] { 14, 57, 200 } from language in new[] { "en", "ko" } select (duties, language, id: "D"))
            .Append((duties: 14, language: "en", id: new string('W', 150)))
            .ToList();
        var pages = cases.Select(c => MadeUp.Improved(c.duties, c.language, c.id).Text())
            .SelectMany(html => new[] { (html, 1200), (html.Replace("@media print", "@media all"), A4WidthLessMargins) });

        var found = await chromium.EvaluateAsync(
            """
            [document.querySelectorAll('.timeline tbody tr').length,
             document.querySelectorAll('.track i').length,
             [...document.querySelectorAll('html, section, td')].filter(box => box.scrollWidth > box.clientWidth + 1).length]
            """,
            pages);

        var expected = cases.SelectMany(c =>
            Enumerable.Repeat(new[] { c.duties + (c.duties / 3 * 2), c.duties + (c.duties / 3), 0 }, 2));
        Assert.Equal(JsonSerializer.Serialize(expected), found);
    }

    [SkippableFact]
    public async Task Bars_lie_at_their_hours_and_user_text_stays_text()
    {
        const string Hostile = "\"'></style><img src=x onerror=alert(1)><script>&amp;";
        var request = MadeUp.Request(
            ExportFormat.Html, MadeUp.Duty(Hostile, "06:00", "15:00"), MadeUp.Duty("late", "18:00", "03:00"));
        request.Duties[1].Days = 1;
        MadeUp.Break(request, Hostile, 1, day: 1, Hostile);
        request.Result.Evaluation.Warnings.Add(new Warning { Message = Hostile });

        var found = await chromium.EvaluateAsync(
            """
            [document.querySelector('.timeline .strong').textContent,
             document.querySelector('.warnings p').textContent,
             `${document.querySelectorAll('script, img, link, [src], [href], [onerror]').length} active elements`,
             ...[...document.querySelectorAll('.track i')].map(bar => {
               const hour = x => Math.round(24 * x / bar.parentNode.clientWidth);
               return `day ${bar.closest('tr').rowIndex}: ${hour(bar.offsetLeft)}-${hour(bar.offsetLeft + bar.offsetWidth)}`;
             })]
            """,
            [(request.Text(), 1200)]);

        Assert.Equal(
            [Hostile, Hostile, "0 active elements", "day 1: 6-15", "day 1: 0-3", "day 2: 18-24"],
            JsonSerializer.Deserialize<string[][]>(found)![0]);
    }

    [SkippableFact]
    public async Task In_print_each_page_of_the_timeline_has_its_header_and_whole_rows()
    {
        using var pdf = PdfDocument.Open(await chromium.PrintAsync(MadeUp.Improved(200).Text()));

        // Some fonts set "ff" as one ligature.
        var pages = pdf.GetPages().Select(page => page.Text.Replace(" ", "").Replace("\uFB00", "ff"))
            .Where(text => DutyRow().IsMatch(text)).ToList();

        Assert.InRange(pages.Count, 4, 9);
        Assert.All(pages, text => Assert.Contains("DayDutyClassOnOff", text));
        Assert.Equal(
            Enumerable.Range(1, 200).Select(n => $"{n}"),
            pages.SelectMany(text => DutyRow().Matches(text)).Select(row => row.Groups[1].Value));
    }

    [SkippableFact]
    public async Task A_month_of_long_ids_fits_across_one_landscape_page()
    {
        var request = MadeUp.Request(ExportFormat.MonthHtml, [.. Enumerable.Range(10, 20).Select(n => MadeUp.Duty($"PZ3/{n}00", "18:00", "09:00"))]);
        (request.Calendar.FromDate, request.Calendar.ToDate) = ("2027-01-01", "2027-01-31");

        using var pdf = PdfDocument.Open(await chromium.PrintAsync(request.Text()));

        var page = Assert.Single(pdf.GetPages());
        Assert.True(page.Width > page.Height);
        Assert.Equal(40 * 31 / 2, page.Text.Split("PZ3/").Length - 1);
        Assert.InRange(page.Letters.Max(letter => letter.EndBaseLine.X) / page.Width, 0.9, 0.98);
    }

    [GeneratedRegex(@"D(\d+)(day06:0015:009:00|overnight18:0009:00\+115:00)")]
    private static partial Regex DutyRow();
}
