using System.Xml.Linq;
using CrewRoster.V1;
using Google.Protobuf.Reflection;

namespace CrewRoster.Server.Http;

/// <summary>The comments of the .proto files. Descriptors lack them, but the contract's XML documentation has them.</summary>
internal sealed class ContractComments
{
    private readonly ILookup<string, string> summaries;

    public ContractComments()
    {
        var path = Path.Combine(AppContext.BaseDirectory, $"{typeof(Duty).Assembly.GetName().Name}.xml");
        summaries = (File.Exists(path) ? XDocument.Load(path) : new()).Descendants("member").ToLookup(
            member => member.Attribute("name")!.Value.Split('(')[0],
            member => string.Join(' ', (member.Element("summary")?.Value ?? "").Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries)));
    }

    public string Of(MessageDescriptor message) => Summary($"T:{Name(message)}");

    public string Of(FieldDescriptor field) => Summary($"P:{Name(field.ContainingType)}.{field.PropertyName}");

    public string Of(MethodDescriptor method) =>
        Summary($"M:{typeof(Duty).Namespace}.{method.Service.Name}.{method.Service.Name}Base.{method.Name}");

    private static string Name(MessageDescriptor message) => message.ClrType.FullName!.Replace('+', '.');

    private string Summary(string member) => summaries[member].FirstOrDefault("");
}
