using CrewRoster.Messages.Text;
using CrewRoster.Messages.Validation;
using CrewRoster.Reports.Calendars;
using CrewRoster.Reports.Pages;
using CrewRoster.Reports.Tables;
using CrewRoster.Reports.Workbooks;
using CrewRoster.V1;
using Google.Protobuf;

namespace CrewRoster.Reports;

/// <summary>Turns a result into the bytes of a file.</summary>
internal static class RosterWriter
{
    private const string Workbook = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
    private const string WebPage = "text/html; charset=utf-8";

    public static bool HasDates(this ExportFormat format) => format.IsCalendar() || format is ExportFormat.MonthXlsx or ExportFormat.MonthHtml;

    public static bool IsCalendar(this ExportFormat format) => format is ExportFormat.Ics or ExportFormat.IcsZip;

    public static ExportRosterResponse Write(ExportRosterRequest request)
    {
        if (request.Curve is not null)
        {
            return new() { Content = UnsafeByteOperations.UnsafeWrap(CurvePage.Write(request)), ContentType = WebPage, FileName = "curve.html" };
        }

        var faults = new Faults();
        var period = Options(request, faults);
        var report = RosterReport.Read(request, faults);
        var (content, type, name) = period is null ? Undated(request.Format, report) : Dated(request, report, period);
        var warnings = period is null ? [] : CalendarWarnings.Of(report, period, holidaysGiven: request.Calendar.Holidays.Count > 0);
        return new()
        {
            Content = UnsafeByteOperations.UnsafeWrap(content),
            ContentType = type,
            FileName = name,
            Warnings = { warnings.Select(warning => warning.ToWarning(report.Language)) },
        };
    }

    /// <summary>Checks what does not depend on the result, so that a mistyped option need not cost a solve.</summary>
    /// <returns>Null for a format without dates, or when there is a fault.</returns>
    public static Period? Options(ExportRosterRequest request, Faults faults)
    {
        if (request.Format == ExportFormat.Unspecified || !Enum.IsDefined(request.Format))
        {
            faults.Add("format", $"{(int)request.Format} is not a kind of file; give one such as EXPORT_FORMAT_XLSX.");
        }

        if (!request.Format.HasDates())
        {
            return null;
        }

        if (request.Calendar is not { } options)
        {
            faults.Add("calendar", "Missing; give from_date, to_date and, for a calendar, time_zone.");
            return null;
        }

        if (request.Format.IsCalendar())
        {
            CalendarFiles.Check(options, faults);
        }

        if (request.Format == ExportFormat.Ics)
        {
            CrewChoice.Check(options, faults);
        }

        return Period.Read(options, faults);
    }

    private static (byte[] Content, string Type, string Name) Undated(ExportFormat format, RosterReport report) => format switch
    {
        ExportFormat.Csv => (CsvExport.Write(DataTable.Of(report)), "text/csv; charset=utf-8", "roster.csv"),
        ExportFormat.Xlsx => (WorkbookExport.Roster(report), Workbook, "roster.xlsx"),
        _ => (ReportPage.Write(report), WebPage, "report.html"),
    };

    private static (byte[] Content, string Type, string Name) Dated(ExportRosterRequest request, RosterReport report, Period period)
    {
        var options = request.Calendar;
        if (request.Format == ExportFormat.Ics)
        {
            var crew = CrewChoice.One(report, options, period);
            return (CalendarFiles.One(report, options, crew), "text/calendar; charset=utf-8", $"crew-{crew.Number}.ics");
        }

        var crews = CrewChoice.All(report, options, period);
        var (months, name) = (MonthTable.Of(report, period, crews), $"month-{period.From:yyyy-MM}");
        return request.Format switch
        {
            ExportFormat.MonthXlsx => (WorkbookExport.Months(report, months), Workbook, name + ".xlsx"),
            ExportFormat.MonthHtml => (MonthPage.Write(report, months), WebPage, name + ".html"),
            _ => (CalendarFiles.Archive(report, options, crews), "application/zip", "calendars.zip"),
        };
    }
}
