using CrewRoster.Messages.Mapping.Curves;
using CrewRoster.Messages.Text;
using CrewRoster.Messages.Validation;
using CrewRoster.Reports.Tables;
using CrewRoster.V1;

namespace CrewRoster.Reports.Pages;

/// <summary>A curve's chart and table, and below them the report of each point that has a roster.</summary>
internal static class CurvePage
{
    public static byte[] Write(ExportRosterRequest request)
    {
        var (faults, curve) = (new Faults(), request.Curve);
        var language = faults.LanguageOf(request.Language);
        Check(request, faults);
        var rosters = curve.Points.Where(point => point.Result.Evaluation is not null).Select(point => (point, Report: RosterReport.Read(
            new() { Duties = { request.Duties }, Depot = request.Depot, Profile = request.Profile, Language = request.Language, Result = point.Result }, faults))).ToList();
        return Page.Write(language.Say("curve.title"), language, "report.css", $"""
            <header id="top"><h1>{language.Say("curve.title")}</h1></header>
            <p class="curve-verdict">{(curve.Verdict is null ? null : Shown.Text(language.Say(curve.Verdict)))}</p>
            <section class="curve">{CurveChart.Of(curve, language)}</section>
            {TableMarkup.Section("points", CurveTable.Of(curve, language))}
            {CurveTable.Reasons(curve, language).Select(reason => Html.Of($"""<p class="note">{Shown.Text(reason)}</p>"""))}
            {rosters.Select(each => RosterOf(each.point, each.Report))}
            """);
    }

    private static Html RosterOf(CurvePoint point, RosterReport report) => $"""
        <header class="point" id="{CurveChart.AnchorOf(point)}"><h1>{report.Say("curve.crews", ("crews", point.Crews))}</h1>
        <a href="#top">↑ {report.Say("curve.rosters")}</a>{ReportPage.Verdict(report)}</header>
        {ReportPage.Body(report)}
        """;

    private static void Check(ExportRosterRequest request, Faults faults)
    {
        if (request.Format != ExportFormat.Html || request.Result is not null)
        {
            faults.Add("curve", "A curve is written alone, and only as EXPORT_FORMAT_HTML; for other files, give one point's result.");
        }

        if (request.Curve.Points.Count is 0 or > CheckedCurve.MostPoints || request.Curve.Points.Any(point => point.Result is null))
        {
            faults.Add("curve.points", $"Give 1 to {CheckedCurve.MostPoints} points, each with its result, as Curve returned them.");
        }

        faults.ThrowIfAny();
    }
}
