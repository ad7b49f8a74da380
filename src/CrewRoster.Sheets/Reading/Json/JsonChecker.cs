using System.Text;
using System.Text.Json;
using Google.Protobuf.Reflection;

namespace CrewRoster.Sheets.Reading.Json;

/// <summary>
/// Walks JSON beside a message's descriptor, because protobuf's parser stops at the first fault and does not say
/// where it is.
/// </summary>
internal sealed class JsonChecker(byte[] json, Findings findings)
{
    public void Check(MessageDescriptor message)
    {
        var reader = new Utf8JsonReader(json, new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip });
        try
        {
            reader.Read();
            CheckMessage(ref reader, message, "");
            reader.Read();
        }
        catch (JsonException error)
        {
            var (line, position) = ((int)(error.LineNumber ?? 0) + 1, (error.BytePositionInLine ?? 0) + 1);

            // For a misspelt true, false or null, the message quotes all the rest of the file.
            var cause = error.Message.Contains("invalid JSON literal", StringComparison.Ordinal)
                ? "A word is not in quotes."
                : error.Message.Split(" LineNumber:")[0];
            var problem = $"This is not valid JSON at byte {position} of the line: {cause}";
            Add(line, "", null, problem, "Check the commas, quotes and brackets before it.");
        }
        catch (InvalidOperationException)
        {
            Add(LineOf(reader), "", null, "A \\u escape is half a character.", "Write the character itself.");
        }
    }

    private static string Join(string path, string name) => path.Length == 0 ? name : $"{path}.{name}";

    private void CheckMessage(ref Utf8JsonReader reader, MessageDescriptor message, string path)
    {
        if (reader.TokenType != JsonTokenType.StartObject)
        {
            Fault(
                ref reader,
                path,
                $"This should be a {message.Name}.",
                $"Write an object in braces, with {JsonAdvice.FieldsOf(message)}.");
            return;
        }

        Dictionary<IDescriptor, string> seen = [];
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            var name = reader.GetString()!;
            var place = Join(path, SheetFault.Shorten(name));
            var field = message.Fields.InDeclarationOrder().FirstOrDefault(field => field.JsonName == name || field.Name == name);
            if (field is null)
            {
                Fault(ref reader, place, $"A {message.Name} has no such field.", JsonAdvice.ForUnknown(name, message));
            }
            else if (((IDescriptor?)field.RealContainingOneof ?? field) is var slot && !seen.TryAdd(slot, name))
            {
                Fault(ref reader, place, $"This {message.Name} already has {seen[slot]}.", "Keep one of the two.");
            }
            else
            {
                reader.Read();
                CheckField(ref reader, field, place);
            }
        }
    }

    private void CheckField(ref Utf8JsonReader reader, FieldDescriptor field, string path)
    {
        if (reader.TokenType == JsonTokenType.Null)
        {
            return;
        }

        if (!field.IsRepeated || field.IsMap)
        {
            CheckValue(ref reader, field, path);
        }
        else if (reader.TokenType != JsonTokenType.StartArray)
        {
            Fault(ref reader, path, "This should be a list.", "Put it in square brackets.");
        }
        else
        {
            for (var index = 0; reader.Read() && reader.TokenType != JsonTokenType.EndArray; index++)
            {
                CheckValue(ref reader, field, $"{path}[{index}]");
            }
        }
    }

    private void CheckValue(ref Utf8JsonReader reader, FieldDescriptor field, string path)
    {
        if (field.FieldType == FieldType.Message && !field.IsMap && field.MessageType.File.Package != "google.protobuf")
        {
            CheckMessage(ref reader, field.MessageType, path);
            return;
        }

        if (reader.TokenType == JsonTokenType.String)
        {
            // Throws for a broken escape.
            reader.GetString();
        }

        var end = reader;
        end.Skip();
        var value = Encoding.UTF8.GetString(json.AsSpan((int)reader.TokenStartIndex..(int)end.BytesConsumed));
        try
        {
            field.ContainingType.Parser.ParseJson(
                $"{{\"{field.JsonName}\":{(field.IsRepeated && !field.IsMap ? $"[{value}]" : value)}}}");
            reader = end;
        }
        catch (Exception error) when (error is IOException or InvalidOperationException or FormatException or OverflowException)
        {
            Fault(ref reader, path, "This field cannot hold that value.", JsonAdvice.ForValue(field));
        }
    }

    /// <summary>Reports the token, and moves past all that belongs to it. An unknown field's value is not shown.</summary>
    private void Fault(ref Utf8JsonReader reader, string path, string message, string fix)
    {
        var value = reader.TokenType == JsonTokenType.PropertyName ? null : Encoding.UTF8.GetString(reader.ValueSpan);
        Add(LineOf(reader), path, value, message, fix);
        reader.Skip();
    }

    private int LineOf(in Utf8JsonReader reader) => json.AsSpan(0, (int)reader.TokenStartIndex).Count((byte)'\n') + 1;

    private void Add(int line, string path, string? value, string message, string fix) => findings.Add(
        new SheetFault(findings.File, line, path.Length > 0 ? path : null, value is null ? null : SheetFault.Shorten(value), message, fix)
        {
            InJson = true,
        });
}
