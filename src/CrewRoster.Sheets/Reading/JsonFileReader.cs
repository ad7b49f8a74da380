using System.Text;
using System.Text.Json;
using CrewRoster.Core.Text;
using CrewRoster.Sheets.Reading.Files;
using CrewRoster.Sheets.Reading.Json;
using CrewRoster.V1;
using Google.Protobuf;

namespace CrewRoster.Sheets.Reading;

/// <summary>
/// Reads a request or a profile in protobuf's JSON form. Comments and trailing commas are allowed; unknown fields
/// are not.
/// </summary>
internal static class JsonFileReader
{
    private static readonly JsonDocumentOptions Lenient = new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };

    /// <exception cref="SheetException">With every fault that was found.</exception>
    public static T Read<T>(byte[] bytes, string fileName, string encoding = "", Action<IEnumerable<Warning>>? report = null)
        where T : IMessage, new()
    {
        var findings = new Findings(fileName);
        var json = ToUtf8(bytes, encoding, findings);
        new JsonChecker(json, findings).Check(new T().Descriptor);
        findings.ThrowIfFaulty();
        report?.Invoke(findings.Warnings(Language.English));
        using var document = JsonDocument.Parse(json, Lenient);
        using var plain = new MemoryStream();
        using (var writer = new Utf8JsonWriter(plain))
        {
            document.WriteTo(writer);
        }

        return JsonParser.Default.Parse<T>(Encoding.UTF8.GetString(plain.ToArray()));
    }

    /// <summary>The outermost keys, which tell one kind of file from another. None if it is no object: Read then says why.</summary>
    public static string[] Keys(byte[] bytes, string fileName, string encoding = "")
    {
        try
        {
            using var document = JsonDocument.Parse(ToUtf8(bytes, encoding, new Findings(fileName)), Lenient);
            return [.. document.RootElement.EnumerateObject().Select(field => field.Name)];
        }
        catch (Exception failure) when (failure is JsonException or InvalidOperationException)
        {
            return [];
        }
    }

    private static byte[] ToUtf8(byte[] bytes, string encoding, Findings findings)
    {
        ReadLimits.CheckFileSize(bytes.Length, findings.File);
        var text = TextDecoder.Decode(bytes, encoding, findings).Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
        return string.IsNullOrWhiteSpace(text)
            ? throw findings.Refusal("The file is empty.", "Check that it is the right one, and saved.")
            : Encoding.UTF8.GetBytes(text);
    }
}
