using System.Buffers.Text;
using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Unicode;
using Google.Protobuf;
using Google.Protobuf.Reflection;

namespace CrewRoster.Server.Http;

/// <summary>The JSON form of each kind of field that is not one of our messages: how to check it, name it and describe it.</summary>
internal static class JsonScalars
{
    private static readonly Dictionary<string, Kind> Kinds = new()
    {
        ["String"] = new("string", null, "text", _ => true),
        ["Bytes"] = new("string", "byte", "base64 text, padded with =", text => Base64.IsValid(text)),
        ["Bool"] = new("boolean", null, "true or false", text => bool.TryParse(text, out _)),
        ["Int32"] = new("integer", "int32", "a whole number of 32 bits", Parses<int>),
        ["UInt32"] = new("integer", "uint32", "a whole number of 32 bits, 0 or more", Parses<uint>),
        ["Int64"] = new("string", "int64", "a whole number", Parses<long>),
        ["UInt64"] = new("string", "uint64", "a whole number, 0 or more", Parses<ulong>),
        ["Double"] = new("number", "double", "a number", Parses<double>),
        ["Float"] = new("number", "float", "a number", Parses<float>),
        ["Duration"] = new("string", "google-duration", "seconds as text, such as \"1.5s\"", IsA<Google.Protobuf.WellKnownTypes.Duration>),
        ["Timestamp"] = new("string", "date-time", "a time such as \"2026-03-01T09:00:00Z\"", IsA<Google.Protobuf.WellKnownTypes.Timestamp>),
        ["Struct"] = new("object", null, "an object", _ => false),
    };

    public static bool Includes(FieldDescriptor field) =>
        field.FieldType != FieldType.Message || field.MessageType.File.Package == "google.protobuf";

    public static string Expected(FieldDescriptor field) =>
        field.FieldType == FieldType.Enum ? $"one of {string.Join(", ", Names(field))}" : KindOf(field).Expected;

    public static JsonObject Schema(FieldDescriptor field) => field.FieldType == FieldType.Enum
        ? new() { ["type"] = "string", ["enum"] = new JsonArray([.. Names(field).Select(name => JsonValue.Create(name))]) }
        : KindOf(field) is { Format: { } format } kind ? new() { ["type"] = kind.Type, ["format"] = format }
        : new() { ["type"] = KindOf(field).Type };

    public static bool Fits(FieldDescriptor field, string text) =>
        field.FieldType == FieldType.Enum ? field.EnumType.FindValueByName(text) is not null : KindOf(field).Accepts(text);

    public static bool Fits(FieldDescriptor field, ref Utf8JsonReader value) => (value.TokenType, field.FieldType) switch
    {
        (JsonTokenType.True or JsonTokenType.False, var type) => type == FieldType.Bool,
        (JsonTokenType.StartObject, FieldType.Message) => KindOf(field).Type == "object",
        (JsonTokenType.String, FieldType.String) => value.ValueIsEscaped ? value.GetString() is not null : Utf8.IsValid(value.ValueSpan),
        (JsonTokenType.String, FieldType.Bytes) => value.ValueIsEscaped ? value.TryGetBytesFromBase64(out _) : Base64.IsValid(value.ValueSpan),
        (JsonTokenType.String, not FieldType.Bool) => Fits(field, value.GetString()!),
        (JsonTokenType.Number, FieldType.Enum) => value.TryGetInt32(out var number) && field.EnumType.FindValueByNumber(number) is not null,
        (JsonTokenType.Number, not (FieldType.String or FieldType.Bytes)) =>
            value.TryGetDouble(out var size) && double.IsFinite(size) && Fits(field, Encoding.UTF8.GetString(value.ValueSpan)),
        _ => false,
    };

    private static IEnumerable<string> Names(FieldDescriptor field) => field.EnumType.Values.Select(value => value.Name);

    private static Kind KindOf(FieldDescriptor field) =>
        Kinds[field.FieldType == FieldType.Message ? field.MessageType.Name : field.FieldType.ToString()];

    private static bool Parses<T>(string text)
        where T : IParsable<T> => !text.AsSpan().ContainsAny(", ") && T.TryParse(text, CultureInfo.InvariantCulture, out _);

    private static bool IsA<T>(string text)
        where T : IMessage, new()
    {
        try
        {
            JsonParser.Default.Parse<T>(JsonFormatter.Default.Format(Google.Protobuf.WellKnownTypes.Value.ForString(text)));
            return true;
        }
        catch (InvalidProtocolBufferException)
        {
            return false;
        }
    }

    private sealed record Kind(string Type, string? Format, string Expected, Func<string, bool> Accepts);
}
