using System.IO.Compression;
using System.Xml;

namespace CrewRoster.Sheets.Reading.Files;

/// <summary>Checks a workbook's archive before anything is built from it.</summary>
internal static class WorkbookGuard
{
    public static void Check(byte[] content, Findings findings)
    {
        // Opening an archive builds an object for each entry, so the signatures of its directory are counted first.
        if (content.AsSpan().Count("PK\u0001\u0002"u8) > ReadLimits.WorkbookParts)
        {
            throw ReadLimits.TooLarge(
                findings.File, $"The workbook has more parts than the limit of {ReadLimits.WorkbookParts:N0}.");
        }

        using var archive = new ZipArchive(new MemoryStream(content), ZipArchiveMode.Read);

        // ZipArchive never inflates an entry past its declared length, so a false one gains nothing.
        if (archive.Entries.Sum(entry => Math.Abs((double)entry.Length)) > ReadLimits.InflatedBytes)
        {
            throw ReadLimits.TooLarge(
                findings.File, $"The workbook inflates past the limit of {ReadLimits.InflatedBytes / ReadLimits.Megabyte} MB.");
        }

        if (archive.GetEntry("[Content_Types].xml") is null || archive.GetEntry("xl/workbook.bin") is not null)
        {
            throw findings.Refusal(
                "This is an .ods, .xlsb, .numbers or other archive, not an .xlsx workbook.", ForeignFormats.SaveAs);
        }

        var nodes = 0;
        foreach (var entry in archive.Entries)
        {
            CheckAttributes(entry, findings);
            CheckXml(entry, ref nodes, findings);
        }
    }

    // The XML reader slows with the square of one tag's attributes, and cannot be stopped inside a tag.
    private static void CheckAttributes(ZipArchiveEntry entry, Findings findings)
    {
        using var stream = entry.Open();
        Span<byte> buffer = stackalloc byte[4096];
        var attributes = 0;
        while (buffer[..stream.Read(buffer)] is { Length: > 0 } chunk)
        {
            var quotes = chunk.Count((byte)'"') + chunk.Count((byte)'\'');
            attributes = chunk.Contains((byte)'<') ? 0 : attributes + Math.Min(chunk.Count((byte)'='), quotes);
            if (attributes > ReadLimits.XmlAttributes)
            {
                throw ReadLimits.TooLarge(findings.File, "An XML element of the workbook has more attributes than the limit.");
            }
        }
    }

    // Elements are loaded by recursion, so deep nesting would overflow the stack and end the process.
    private static void CheckXml(ZipArchiveEntry entry, ref int nodes, Findings findings)
    {
        using var stream = entry.Open();
        try
        {
            using var reader = XmlReader.Create(stream, new XmlReaderSettings { DtdProcessing = DtdProcessing.Prohibit });
            while (reader.Read())
            {
                if (reader.Depth > ReadLimits.XmlDepth || (reader.NodeType == XmlNodeType.Element && ++nodes > ReadLimits.XmlNodes))
                {
                    throw ReadLimits.TooLarge(findings.File, "The workbook has more XML elements, or deeper ones, than the limit.");
                }
            }
        }
        catch (XmlException)
        {
            // Pictures and printer settings are not XML. A damaged part that is needed fails when it is read.
        }
    }
}
