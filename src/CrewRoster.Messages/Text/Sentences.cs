using System.Collections;
using System.Globalization;
using CrewRoster.Core.Text;
using Google.Protobuf.WellKnownTypes;

namespace CrewRoster.Messages.Text;

/// <summary>Carries the catalogue's messages in the contract, so that a result can be said again in another language.</summary>
internal static class Sentences
{
    private const string CaseName = "case";

    // Nested messages come from callers too, and each level may repeat the one below it.
    private const int Deepest = 4;

    public static V1.Warning ToWarning(this Message message, Language language) =>
        new() { Code = message.Code, Message = language.Say(message), Arguments = Arguments(message) };

    public static Struct Arguments(Message message)
    {
        var arguments = new Struct();
        if (message.Case is { } name)
        {
            arguments.Fields[CaseName] = Value.ForString(name);
        }

        foreach (var argument in message.Arguments)
        {
            arguments.Fields[argument.Name] = ToValue(argument.Value);
        }

        return arguments;
    }

    public static string Say(this Language language, V1.Warning warning) => Restate(language, warning.Code, warning.Arguments) ?? warning.Message;

    public static string Say(this Language language, V1.Violation violation) =>
        Restate(language, violation.Code, violation.Arguments) ?? violation.Message;

    /// <summary>Null for what another version wrote: it may have no arguments, or a code that is not in this catalogue.</summary>
    private static string? Restate(Language language, string code, Struct? arguments)
    {
        try
        {
            return arguments is null ? null : language.Say(ToMessage(code, arguments, depth: 0));
        }
        catch (KeyNotFoundException)
        {
            return null;
        }
    }

    private static Value ToValue(object value) => value switch
    {
        string text => Value.ForString(text),
        Message part => Value.ForStruct(new()
        {
            Fields = { ["code"] = Value.ForString(part.Code), ["arguments"] = Value.ForStruct(Arguments(part)) },
        }),
        IEnumerable items => Value.ForList([.. items.Cast<object>().Select(ToValue)]),
        _ => Value.ForNumber(Convert.ToDouble(value, CultureInfo.InvariantCulture)),
    };

    private static Message ToMessage(string code, Struct arguments, int depth) => new(
        arguments.Fields.TryGetValue(CaseName, out var name) ? $"{code}.{name.StringValue}" : code,
        Array.ConvertAll([.. arguments.Fields.Keys], key => (key, FromValue(arguments.Fields[key], depth + 1))));

    private static object FromValue(Value value, int depth) => value.KindCase switch
    {
        Value.KindOneofCase.StringValue => value.StringValue,
        Value.KindOneofCase.NumberValue when Math.Abs(value.NumberValue) < 1e15 => value.NumberValue,
        Value.KindOneofCase.ListValue => value.ListValue.Values.Select(item => FromValue(item, depth)).ToArray(),
        Value.KindOneofCase.StructValue when depth < Deepest =>
            ToMessage(value.StructValue.Fields["code"].StringValue, value.StructValue.Fields["arguments"].StructValue ?? new(), depth),
        _ => throw new KeyNotFoundException("The catalogue has no such argument."),
    };
}
