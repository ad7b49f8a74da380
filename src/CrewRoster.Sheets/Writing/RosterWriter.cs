using CrewRoster.Sheets.Writing.Checking;
using CrewRoster.Sheets.Writing.Tables;
using CrewRoster.V1;
using Google.Protobuf;

namespace CrewRoster.Sheets.Writing;

/// <summary>Turns a result into the bytes of a file.</summary>
internal static class RosterWriter
{
    /// <exception cref="ExportException">The request has faults.</exception>
    public static ExportRosterResponse Write(ExportRosterRequest request)
    {
        var faults = new ExportFaults();
        if (request.Format != ExportFormat.Csv)
        {
            faults.Add("format", $"{request.Format} cannot be written. Give EXPORT_FORMAT_CSV.");
        }

        var export = CheckedExport.Of(request, faults);
        return new ExportRosterResponse { Content = ByteString.CopyFrom(CsvExport.Write(export)), ContentType = "text/csv; charset=utf-8" };
    }
}
