using System.Text.Json.Nodes;

namespace CrewRoster.Testing;

/// <summary>The files that the released version wrote, and what it means for today's JSON to keep their word.</summary>
internal static class Released
{
    public static string PathOf(string name) => Repo.PathOf(Path.Combine("tests", "released", name));

    public static JsonNode Json(string name) => JsonNode.Parse(File.ReadAllText(PathOf(name)))!;

    /// <summary>Every released field has its value still. There may be more fields, and more warnings.</summary>
    public static void AssertKept(JsonNode? released, JsonNode? today, string path = "$")
    {
        switch (released, today)
        {
            case (JsonObject fields, JsonObject now):
                foreach (var (name, value) in fields)
                {
                    AssertKept(value, now[name], $"{path}.{name}");
                }

                break;
            case (JsonArray { Count: 0 }, JsonArray) when path.EndsWith(".warnings", StringComparison.Ordinal):
                break;
            case (JsonArray items, JsonArray now):
                Assert.True(items.Count == now.Count, $"{path} had {items.Count} items, and now has {now.Count}.");
                for (var i = 0; i < items.Count; i++)
                {
                    AssertKept(items[i], now[i], $"{path}[{i}]");
                }

                break;
            default:
                Assert.True(IsSame(released, today), $"{path} was {released}, and is now {today ?? "missing"}.");
                break;
        }
    }

    /// <summary>Every released field is there and of the same JSON type, whatever its value.</summary>
    public static void AssertShapeKept(JsonNode released, JsonNode? today, string path = "$")
    {
        Assert.True(Kind(released) == Kind(today), $"{path} was {Kind(released)}, and is now {Kind(today)}.");
        if (released is JsonObject fields)
        {
            foreach (var (name, value) in fields)
            {
                AssertShapeKept(value!, today![name], $"{path}.{name}");
            }
        }
        else if (released is JsonArray { Count: > 0 } items && today is JsonArray { Count: > 0 } now)
        {
            AssertShapeKept(items[0]!, now[0], $"{path}[0]");
        }
    }

    // The last digits of a logarithm differ between platforms.
    private static bool IsSame(JsonNode? released, JsonNode? today) => (Kind(released), Kind(today)) is ("Number", "Number")
        ? Math.Abs((double)released! - (double)today!) < 1e-9
        : JsonNode.DeepEquals(released, today);

    private static string Kind(JsonNode? node) => node?.GetValueKind().ToString() switch
    {
        null => "missing",
        "True" or "False" => "Boolean",
        var kind => kind,
    };
}
