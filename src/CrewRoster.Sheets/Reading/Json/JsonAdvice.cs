using CrewRoster.Core.Text;
using CrewRoster.Sheets.Reading.Values;
using Google.Protobuf.Reflection;

namespace CrewRoster.Sheets.Reading.Json;

/// <summary>Says what a field of a message takes.</summary>
internal static class JsonAdvice
{
    public static string FieldsOf(MessageDescriptor message) => message.Fields.InDeclarationOrder() is { Count: > 0 } fields
        ? $"the fields {string.Join(", ", fields.Select(field => field.JsonName))}"
        : "no fields";

    public static string ForUnknown(string name, MessageDescriptor message)
    {
        var key = Folding.Key(name);
        var similar = message.Fields.InDeclarationOrder()
            .Where(field => key.Length > 2 && Folding.Key(field.Name).StartsWith(key, StringComparison.Ordinal)).ToList();
        return similar is [var only]
            ? $"Did you mean {only.JsonName}?"
            : $"Remove it or correct its name: it has {FieldsOf(message)}.";
    }

    public static string ForValue(FieldDescriptor field) => field.FieldType switch
    {
        FieldType.String => "Write text in double quotes, such as \"0412\".",
        FieldType.Bool => "Write true or false, without quotes.",
        FieldType.Double => "Write a number with a decimal point, such as 172.99.",
        FieldType.Enum => $"Write one of {string.Join(", ", field.EnumType.Values.Skip(1).Select(value => $"\"{value.Name}\""))}.",
        FieldType.Message when field.MessageType.Name == "Duration" => "Write seconds in quotes, such as \"5s\" or \"0.5s\".",
        FieldType.Message or FieldType.Bytes => "See its comment in the .proto file.",
        FieldType.UInt64 => "Write a whole number from 0.",
        _ when field.Name.Contains("minute", StringComparison.Ordinal) => "Write whole minutes, such as 462 for 7:42.",
        _ => "Write a whole number.",
    };
}
