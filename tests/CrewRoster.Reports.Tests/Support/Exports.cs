using System.Net;
using System.Text.RegularExpressions;
using ClosedXML.Excel;
using CrewRoster.Core.Model;
using CrewRoster.Reports.Tables;
using CrewRoster.V1;
using Google.Rpc;
using Grpc.Core;

namespace CrewRoster.Reports.Tests.Support;

/// <summary>Writes a request, and reads the file as its user would.</summary>
internal static partial class Exports
{
    public static byte[] Bytes(this ExportRosterRequest request) => RosterWriter.Write(request).Content.ToByteArray();

    public static string Text(this ExportRosterRequest request) => RosterWriter.Write(request).Content.ToStringUtf8();

    /// <summary>What a page shows, with one space for any markup.</summary>
    public static string PageText(this ExportRosterRequest request) => WebUtility.HtmlDecode(Tags().Replace(request.Text(), " "));

    public static XLWorkbook Workbook(this ExportRosterRequest request) => new(new MemoryStream(request.Bytes()));

    public static List<string> Lines(this IXLWorksheet sheet) =>
        [.. sheet.RowsUsed().Select(row => string.Join('|', row.CellsUsed().Select(Shown)))];

    public static IEnumerable<string> Lines(this Table table) =>
        table.Rows.Select(row => row.Cells).Prepend(table.Headers).Where(cells => cells.Count > 0)
            .Select(cells => string.Join('|', cells.Select(cell => $"{cell.Text} {cell.Detail}".Trim())));

    public static IList<BadRequest.Types.FieldViolation> Refusal(this ExportRosterRequest request) =>
        Assert.Throws<RpcException>(() => RosterWriter.Write(request)).GetRpcStatus()!.GetDetail<BadRequest>().FieldViolations;

    // ClosedXML's own formatting rounds times down, where Excel rounds to the nearest.
    private static string Shown(IXLCell cell) => cell.Style.NumberFormat.Format == "[h]:mm"
        ? Words.Hours((long)Math.Round(cell.Value.GetUnifiedNumber() * 1440))
        : cell.GetFormattedString().ReplaceLineEndings(" ");

    [GeneratedRegex(@"(\s*(<style>[^<]*|<[^>]*>))+\s*")]
    private static partial Regex Tags();
}
