using CrewRoster.Reports.Calendars;
using CrewRoster.Reports.Checking;
using CrewRoster.Reports.Report;
using CrewRoster.Reports.Tables;
using CrewRoster.Reports.Workbooks;
using CrewRoster.V1;
using Google.Protobuf;

namespace CrewRoster.Reports;

/// <summary>Turns a result into the bytes of a file.</summary>
internal static class RosterWriter
{
    /// <exception cref="ExportException">The request has faults.</exception>
    public static ExportRosterResponse Write(ExportRosterRequest request)
    {
        var faults = new ExportFaults();
        var (say, period) = Options(request, faults);
        var export = CheckedExport.Of(request, say, faults);
        var (content, type) = request.Format switch
        {
            ExportFormat.Csv => (CsvExport.Write(export), "text/csv; charset=utf-8"),
            ExportFormat.Xlsx => (WorkbookExport.Write(export), "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
            ExportFormat.Html => (ReportExport.Write(export), "text/html; charset=utf-8"),
            _ => (CalendarExport.Write(export, period!), "text/calendar; charset=utf-8"),
        };
        return new ExportRosterResponse { Content = ByteString.CopyFrom(content), ContentType = type };
    }

    /// <summary>Checks what does not depend on the result, so that a mistyped option need not cost a solve.</summary>
    /// <exception cref="ExportException">The format, the language or the calendar has faults.</exception>
    public static void CheckOptions(ExportRosterRequest request)
    {
        var faults = new ExportFaults();
        Options(request, faults);
        faults.ThrowIfAny();
    }

    private static (Wording Say, CrewPeriod? Period) Options(ExportRosterRequest request, ExportFaults faults)
    {
        if (request.Format is not (ExportFormat.Csv or ExportFormat.Xlsx or ExportFormat.Html or ExportFormat.Ics))
        {
            faults.Add("format", $"{(int)request.Format} is not a kind of file. Give EXPORT_FORMAT_CSV, _XLSX, _HTML or _ICS.");
        }

        var say = Wording.For(request.Language, faults);
        return (say, request.Format == ExportFormat.Ics ? CrewPeriod.Of(request.Calendar, faults) : null);
    }
}
