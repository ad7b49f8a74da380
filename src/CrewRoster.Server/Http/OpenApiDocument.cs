using System.Text.Json.Nodes;
using Google.Protobuf.Reflection;
using ServiceDescriptor = Google.Protobuf.Reflection.ServiceDescriptor;

namespace CrewRoster.Server.Http;

/// <summary>Describes the routes in OpenAPI 3.1, from the messages' descriptors and the contract's comments.</summary>
internal sealed class OpenApiDocument
{
    public const string StreamType = "application/x-ndjson";

    private readonly ContractComments comments = new();
    private readonly JsonObject schemas = new()
    {
        ["Status"] = JsonNode.Parse("""
            {"type": "object", "description": "A google.rpc.Status. Its details are ErrorInfo, and BadRequest or RetryInfo.", "properties": {
              "code": {"type": "integer", "format": "int32"}, "message": {"type": "string"},
              "details": {"type": "array", "items": {"type": "object", "properties": {"@type": {"type": "string"}}, "additionalProperties": true}}}}
            """),
    };

    public static JsonObject Create(IEnumerable<ServiceDescriptor> services)
    {
        var document = new OpenApiDocument();
        var paths = new JsonObject();
        foreach (var method in services.SelectMany(service => service.Methods))
        {
            var route = Routes.Of(method);
            (paths[route.Path()] ??= new JsonObject())[route.Verb().ToLowerInvariant()] = document.Operation(method);
        }

        return new()
        {
            ["openapi"] = "3.1.0",
            ["info"] = new JsonObject { ["title"] = "CrewRoster", ["version"] = "v1" },
            ["paths"] = paths,
            ["security"] = JsonNode.Parse("""[{"bearer": []}, {"apiKey": []}, {}]"""),
            ["components"] = new JsonObject
            {
                ["schemas"] = document.schemas,
                ["securitySchemes"] = JsonNode.Parse("""
                    {"bearer": {"type": "http", "scheme": "bearer"}, "apiKey": {"type": "apiKey", "in": "header", "name": "x-api-key"}}
                    """),
            },
        };
    }

    private static JsonObject Reference(string name) => new() { ["$ref"] = $"#/components/schemas/{name}" };

    private static JsonObject Content(string description, JsonObject schema, string type = "application/json") =>
        new() { ["description"] = description, ["content"] = new JsonObject { [type] = new JsonObject { ["schema"] = schema } } };

    private JsonObject Operation(MethodDescriptor method)
    {
        var route = Routes.Of(method);
        var operation = new JsonObject
        {
            ["operationId"] = method.Name,
            ["tags"] = new JsonArray(method.Service.Name),
            ["description"] = comments.Of(method),
            ["responses"] = new JsonObject
            {
                ["200"] = method.IsServerStreaming
                    ? Content("One message a line. After a failure, the last line is a Status.", Message(method.OutputType), StreamType)
                    : Content("The answer.", Message(method.OutputType)),
                ["default"] = Content("A refusal or a failure.", Reference("Status")),
            },
        };
        if (route.Body.Length > 0)
        {
            operation["requestBody"] = Content(comments.Of(method.InputType), Message(method.InputType));
            operation["requestBody"]!["required"] = true;
        }
        else
        {
            operation["parameters"] = new JsonArray([.. method.InputType.Fields.InDeclarationOrder().Select(Parameter)]);
        }

        return operation;

        JsonObject Parameter(FieldDescriptor field)
        {
            var inPath = route.Path().Contains($"{{{field.Name}}}", StringComparison.Ordinal);
            return new()
            {
                ["name"] = inPath ? field.Name : field.JsonName,
                ["in"] = inPath ? "path" : "query",
                ["required"] = inPath,
                ["description"] = comments.Of(field),
                ["schema"] = Value(field),
            };
        }
    }

    private JsonObject Message(MessageDescriptor message)
    {
        var name = message.FullName[(message.File.Package.Length + 1)..];
        if (!schemas.ContainsKey(name))
        {
            var properties = new JsonObject();
            schemas[name] = new JsonObject { ["type"] = "object", ["description"] = comments.Of(message), ["properties"] = properties };
            foreach (var field in message.Fields.InDeclarationOrder())
            {
                var schema = field.IsMap ? new() { ["type"] = "object", ["additionalProperties"] = Value(field.MessageType.Fields[2]) }
                    : field.IsRepeated ? new() { ["type"] = "array", ["items"] = Value(field) }
                    : Value(field);
                schema["description"] = comments.Of(field);
                properties[field.JsonName] = schema;
            }
        }

        return Reference(name);
    }

    private JsonObject Value(FieldDescriptor field) => JsonScalars.Includes(field) ? JsonScalars.Schema(field) : Message(field.MessageType);
}
