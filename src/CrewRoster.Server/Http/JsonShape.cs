using System.Text.Json;
using CrewRoster.Messages.Validation;
using Google.Protobuf.Reflection;

namespace CrewRoster.Server.Http;

/// <summary>Compares JSON with a message's fields. Faults have the same paths as those of a gRPC request.</summary>
internal sealed class JsonShape
{
    private const int MostFaults = 100;

    private readonly List<Range> namesOfNulls = [];

    public List<Fault> Faults { get; } = [];

    /// <param name="query">The parameters given.</param>
    /// <param name="message">Null where the whole request is in the body.</param>
    public void CheckQuery(IQueryCollection query, MessageDescriptor? message)
    {
        foreach (var (name, values) in query)
        {
            if (Find(message, name) is not { } field)
            {
                Add(name, message is null ? "This call takes no query parameters. Put it in the body." : Unknown(message));
            }
            else if (values.Count != 1 || !JsonScalars.Fits(field, values.ToString()))
            {
                Add(field.Name, $"Give {JsonScalars.Expected(field)}, once.");
            }
        }
    }

    public void CheckBody(Span<byte> json, MessageDescriptor message)
    {
        var reader = new Utf8JsonReader(json);
        try
        {
            reader.Read();
            CheckMessage(ref reader, message, "");
            reader.Read();
        }
        catch (JsonException error)
        {
            Add("", $"It is not JSON at line {error.LineNumber + 1}, byte {error.BytePositionInLine + 1}.");
        }
        catch (InvalidOperationException)
        {
            Add("", "It is not UTF-8 text.");
        }

        // Null means that a field is not set. Transcoding fails on some nulls, but skips any field whose name is blanked.
        foreach (var name in namesOfNulls)
        {
            json[name].Fill((byte)' ');
        }
    }

    private static FieldDescriptor? Find(MessageDescriptor? message, string name) =>
        message?.Fields.InDeclarationOrder().FirstOrDefault(field => field.JsonName == name || field.Name == name);

    private static string Unknown(MessageDescriptor message) =>
        $"{message.Name} has no such field. It has {string.Join(", ", message.Fields.InDeclarationOrder().Select(field => field.JsonName))}.";

    private void CheckMessage(ref Utf8JsonReader reader, MessageDescriptor message, string path)
    {
        if (!Expect(ref reader, JsonTokenType.StartObject, path, "an object"))
        {
            return;
        }

        HashSet<DescriptorBase> given = [];
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            var name = reader.GetString()!;
            var nameAt = (int)reader.TokenStartIndex + 1;
            var written = nameAt..(nameAt + reader.ValueSpan.Length);
            var field = Find(message, name);
            var at = $"{path}.{field?.Name ?? name[..Math.Min(name.Length, 100)]}".TrimStart('.');
            reader.Read();
            if (field is null)
            {
                Add(at, Unknown(message));
                reader.Skip();
            }
            else if (reader.TokenType == JsonTokenType.Null)
            {
                namesOfNulls.Add(written);
            }
            else
            {
                if (!given.Add((DescriptorBase?)field.RealContainingOneof ?? field))
                {
                    Add(at, field.RealContainingOneof is { } choice ? $"Give only one {choice.Name}." : "It is given twice.");
                }

                CheckField(ref reader, field, at);
            }
        }
    }

    private void CheckField(ref Utf8JsonReader reader, FieldDescriptor field, string path)
    {
        if (!field.IsRepeated)
        {
            CheckValue(ref reader, field, path);
        }
        else if (field.IsMap && Expect(ref reader, JsonTokenType.StartObject, path, "an object"))
        {
            while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName && reader.Read())
            {
                CheckValue(ref reader, field.MessageType.Fields[2], path);
            }
        }
        else if (!field.IsMap && Expect(ref reader, JsonTokenType.StartArray, path, "a list"))
        {
            for (var index = 0; reader.Read() && reader.TokenType != JsonTokenType.EndArray; index++)
            {
                CheckValue(ref reader, field, $"{path}[{index}]");
            }
        }
    }

    private void CheckValue(ref Utf8JsonReader reader, FieldDescriptor field, string path)
    {
        if (!JsonScalars.Includes(field))
        {
            CheckMessage(ref reader, field.MessageType, path);
            return;
        }

        if (!JsonScalars.Fits(field, ref reader))
        {
            Add(path, $"Give {JsonScalars.Expected(field)}.");
        }

        reader.Skip();
    }

    private bool Expect(ref Utf8JsonReader reader, JsonTokenType token, string path, string expected)
    {
        if (reader.TokenType == token)
        {
            return true;
        }

        Add(path, $"Give {expected}.");
        reader.Skip();
        return false;
    }

    private void Add(string path, string message)
    {
        if (Faults.Count < MostFaults)
        {
            Faults.Add(new(path.Length == 0 ? "body" : path, message));
        }
    }
}
