using System.Net;
using System.Text;
using CrewRoster.Server.Http;
using Google.Protobuf;
using Google.Rpc;

namespace CrewRoster.Server.Tests.Http;

/// <summary>Calls as a program without gRPC makes them. Answers are read by protobuf's own JSON parser.</summary>
internal static class JsonCalls
{
    public const string Port = "--Http:Port=0";

    private static readonly JsonParser Parser = new(JsonParser.Settings.Default.WithTypeRegistry(JsonErrors.Details));

    public static Task<HttpResponseMessage> PostAsync(this HttpClient http, string path, object body) => http.SendAsync(
        new(HttpMethod.Post, path) { Content = new StringContent(body.ToString()!, Encoding.UTF8, "application/json") },
        HttpCompletionOption.ResponseHeadersRead);

    public static T Parse<T>(string json)
        where T : IMessage, new() => Parser.Parse<T>(json);

    public static async Task<T> ReadAsync<T>(this Task<HttpResponseMessage> call, HttpStatusCode expected = HttpStatusCode.OK)
        where T : IMessage, new()
    {
        using var response = await call;
        var text = await response.Content.ReadAsStringAsync();
        Assert.True(response.StatusCode == expected, $"{response.StatusCode}: {text}");
        return Parse<T>(text);
    }

    public static async Task<Status> RefusedAsync(this Task<HttpResponseMessage> call, HttpStatusCode expected, string reason)
    {
        var status = await call.ReadAsync<Status>(expected);
        Assert.Equal(reason, status.GetDetail<ErrorInfo>()?.Reason);
        return status;
    }

    public static async IAsyncEnumerable<string> Lines(this HttpResponseMessage response)
    {
        Assert.Equal((HttpStatusCode.OK, "application/x-ndjson"), (response.StatusCode, response.Content.Headers.ContentType?.MediaType));
        using var reader = new StreamReader(await response.Content.ReadAsStreamAsync());
        while (await Support.Patience.InTime(reader.ReadLineAsync()) is { } line)
        {
            yield return line;
        }
    }
}
