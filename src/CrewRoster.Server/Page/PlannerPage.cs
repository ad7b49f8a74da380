using System.Text.Json.Nodes;
using CrewRoster.Core.Rules;
using CrewRoster.Core.Text;
using CrewRoster.Sheets.Reading.Layout;
using CrewRoster.V1;
using Google.Protobuf;
using Microsoft.AspNetCore.StaticFiles;

namespace CrewRoster.Server.Page;

/// <summary>Serves the planner's page from the assembly. None of it needs a key; the page asks for one when a call does.</summary>
internal sealed class PlannerPage
{
    private const string Files = "page/";
    private const string Samples = Files + "samples/";

    private const string Policy =
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; " +
        "base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'";

    /// <summary>The sheet that the page opens with. Anyone who can reach the port can read it, so only a loopback server has one.</summary>
    public ImportSheetRequest? Opened { get; set; }

    private static string[] Resources => typeof(PlannerPage).Assembly.GetManifestResourceNames();

    public void Map(IEndpointRouteBuilder app)
    {
        void Serve(string path, Func<IResult> result) => app.MapGet(path, context =>
        {
            context.Response.Headers.ContentSecurityPolicy = Policy;
            return result().ExecuteAsync(context);
        }).AllowAnonymous();

        foreach (var name in Resources.Where(name => name.StartsWith(Files, StringComparison.Ordinal)))
        {
            Serve(name == Files + "index.html" ? "/" : name[Files.Length..], () => Resource(name));
        }

        foreach (var language in Language.All)
        {
            Serve($"text/{language.Code}.json", () => Json(new(language.Sentences.Select(line => KeyValuePair.Create(line.Key, (JsonNode?)line.Value)))));
        }

        Serve("site.json", () => Json(Site()));
    }

    private static IResult Resource(string name) => Results.Stream(
        typeof(PlannerPage).Assembly.GetManifestResourceStream(name)!,
        new FileExtensionContentTypeProvider().TryGetContentType(name, out var type) ? $"{type}; charset=utf-8" : null);

    private static IResult Json(JsonObject content) => Results.Text(content.ToJsonString(), "application/json");

    private static JsonArray Array(IEnumerable<string> names) => [.. names.Select(name => (JsonNode)name)];

    private JsonObject Site() => new()
    {
        ["languages"] = Array(Language.All.Select(language => language.Code)),
        ["profiles"] = Array(Profiles.ByName.Keys),
        ["columns"] = Array(ColumnOptions.FieldNames),
        ["samples"] = Array(Resources.Where(name => name.StartsWith(Samples, StringComparison.Ordinal)).Select(name => name[Samples.Length..])),
        ["opened"] = Opened is null ? null : JsonNode.Parse(JsonFormatter.Default.Format(Opened)),
    };
}
