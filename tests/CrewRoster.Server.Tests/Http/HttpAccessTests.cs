using System.Net;
using CrewRoster.Server.Hosting;
using CrewRoster.Server.Http;
using CrewRoster.Server.Tests.Access;
using CrewRoster.Server.Tests.Support;
using CrewRoster.V1;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace CrewRoster.Server.Tests.Http;

public sealed class HttpAccessTests
{
    private const string Call = "/v1/profiles/paper";

    [Fact]
    public async Task Keys_and_tokens_are_those_of_gRPC_and_a_refusal_is_a_401()
    {
        await using var server = await TestServer.StartAsync([JsonCalls.Port, "--Access:ApiKeys:planning=its-key", .. Tokens.SharedSecretSettings]);
        var expired = Tokens.Create(token => token.Expires = DateTime.UtcNow.AddHours(-1));

        await GetAsync(server, Call, "x-api-key: its-key", "Host: rosters.invalid").ReadAsync<PenaltyProfile>();
        await GetAsync(server, Call, $"Authorization: Bearer {Tokens.Create()}").ReadAsync<PenaltyProfile>();
        var status = await GetAsync(server, Call, $"Authorization: Bearer {expired}").RefusedAsync(HttpStatusCode.Unauthorized, "UNAUTHENTICATED");
        Assert.Contains("expired", status.Message);
        using var keyless = await GetAsync(server, Call);
        Assert.Equal((HttpStatusCode.Unauthorized, "Bearer"), (keyless.StatusCode, keyless.Headers.WwwAuthenticate.ToString()));
        Assert.Equal("Healthy", await server.Http.GetStringAsync("/healthz"));
    }

    [Theory]
    [InlineData("--Access:AllowAnonymous=false")]
    [InlineData("--Access:AllowAnonymous=true", "--Access:ApiKeys:planning=its-key")]
    public async Task Without_a_credential_no_foreign_page_is_served(params string[] access)
    {
        await using var server = await TestServer.StartAsync([JsonCalls.Port, "--Http:AllowedHosts=rosters.invalid", .. access]);
        var own = server.Http.BaseAddress!.Authority;
        (string? Reason, string[] Headers)[] cases =
        [
            (null, []),
            (null, [$"Origin: http://{own}", "Sec-Fetch-Site: same-origin"]),
            (null, ["Host: localhost:8081", "Origin: http://localhost:8081"]),
            (null, ["Host: [::1]:8081"]),
            (null, ["Host: Rosters.invalid:8081"]),
            (null, ["Origin: https://rosters.invalid"]),
            ("FOREIGN_HOST", ["Host: foreign.invalid", "Origin: http://foreign.invalid"]),
            ("FOREIGN_HOST", ["Host: localhost.foreign.invalid"]),
            ("FOREIGN_ORIGIN", ["Origin: http://foreign.invalid"]),
            ("FOREIGN_ORIGIN", ["Origin: http://127.0.0.1:1"]),
            ("FOREIGN_ORIGIN", ["Origin: null"]),
            ("FOREIGN_ORIGIN", ["Sec-Fetch-Site: cross-site"]),
        ];

        foreach (var (reason, headers) in cases)
        {
            var call = GetAsync(server, Call, headers);
            await (reason is null ? call.ReadAsync<PenaltyProfile>() : (Task)call.RefusedAsync(HttpStatusCode.Forbidden, reason));
        }

        await GetAsync(server, "/openapi.json", "Host: foreign.invalid").RefusedAsync(HttpStatusCode.Forbidden, "FOREIGN_HOST");
    }

    [Fact]
    public async Task Each_port_serves_only_its_own()
    {
        await using var server = await TestServer.StartAsync(JsonCalls.Port);
        using var toGrpc = new HttpClient { DefaultRequestVersion = HttpVersion.Version20, DefaultVersionPolicy = HttpVersionPolicy.RequestVersionExact };
        using var empty = new ByteArrayContent(new byte[5]) { Headers = { ContentType = new("application/grpc") } };

        Assert.Equal(HttpStatusCode.NotFound, (await toGrpc.GetAsync(new Uri(server.Address, Call))).StatusCode);
        await server.Http.PostAsync("/crewroster.v1.RosterService/GetProfile", empty).RefusedAsync(HttpStatusCode.NotFound, "NO_SUCH_ROUTE");
        Assert.DoesNotContain("Overriding", server.Logs.Text);
    }

    [Fact]
    public void The_gRPC_ports_of_the_manifests_are_kept()
    {
        var settings = new ConfigurationBuilder().AddCommandLine(["--http_ports=8080", "--https_ports=8443"]).Build();

        Assert.Equal(["http://*:8080", "https://*:8443"], Transport.TakeUrls(settings));
    }

    [Fact]
    public async Task It_is_off_by_default_and_stays_on_loopback_until_access_is_decided()
    {
        await using var plain = await TestServer.StartAsync();
        Assert.Single(plain.App.Urls);

        var refusal = await Assert.ThrowsAnyAsync<Exception>(() => TestServer.StartAsync(JsonCalls.Port, "--Http:Address=0.0.0.0"));
        Assert.Contains("nothing says who may call", refusal.Message);
    }

    [Fact]
    public async Task An_embedded_server_can_serve_it_too()
    {
        await using var app = ServerHost.BuildEmbedded(httpPort: 0);
        await app.StartAsync().InTime();
        using var http = new HttpClient { BaseAddress = app.Services.GetRequiredService<HttpPort>().Address };

        Assert.NotEmpty((await http.GetAsync(Call).ReadAsync<PenaltyProfile>()).Rules);
    }

    private static Task<HttpResponseMessage> GetAsync(TestServer server, string path, params string[] headers)
    {
        var request = new HttpRequestMessage(HttpMethod.Get, path);
        Array.ForEach(headers, header => request.Headers.Add(header.Split(": ")[0], header.Split(": ")[1]));
        return server.Http.SendAsync(request);
    }
}
