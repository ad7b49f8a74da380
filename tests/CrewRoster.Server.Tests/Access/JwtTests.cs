using System.Security.Cryptography;
using CrewRoster.Server.Hosting;
using CrewRoster.Server.Tests.Support;
using Grpc.Core;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.IdentityModel.Tokens;

namespace CrewRoster.Server.Tests.Access;

public sealed class JwtTests
{
    [Fact]
    public async Task A_subject_is_never_the_same_caller_as_a_key()
    {
        await using var server = await WhoAmI.StartAsync([.. Tokens.SharedSecretSettings, "--Access:ApiKeys:planning=its-key"]);

        Assert.Equal("key:planning", await WhoAmI.AskAsync(server.Channel, WhoAmI.Bearer("its-key")));
        foreach (var subject in new[] { "planning", "key:planning", "anonymous" })
        {
            var token = Tokens.Create(token => token.Claims["sub"] = subject);
            Assert.Equal($"jwt:{subject}", await WhoAmI.AskAsync(server.Channel, WhoAmI.Bearer(token)));
        }
    }

    [Fact]
    public async Task Each_fault_in_a_token_is_refused_by_name()
    {
        await using var server = await WhoAmI.StartAsync(Tokens.SharedSecretSettings);
        (string Reason, string Token)[] cases =
        [
            ("expired", Tokens.Create(token => token.Expires = DateTime.UtcNow.AddMinutes(-1))),
            ("not valid yet", Tokens.Create(token => token.NotBefore = DateTime.UtcNow.AddMinutes(30))),
            ("'exp'", Tokens.Create(token => token.Expires = null)),
            ("'aud'", Tokens.Create(token => token.Audience = "payroll")),
            ("'aud'", Tokens.Create(token => token.Audience = null)),
            ("'iss'", Tokens.Create(token => token.Issuer = "another-issuer")),
            ("'sub'", Tokens.Create(token => token.Claims.Clear())),
            ("'sub'", Tokens.Create(token => token.Claims["sub"] = "a\0b")),
            ("'sub'", Tokens.Create(token => token.Claims["sub"] = new string('a', 256))),
            ("signature", Tokens.Create(token => token.SigningCredentials = Tokens.SignedWith(Tokens.Secret + "?"))),
            ("signature", Tokens.Create(token => token.SigningCredentials = null)),
            ("nor a valid token", "not.a.token"),
            ("nor a valid token", "plain"),
        ];

        foreach (var (reason, token) in cases)
        {
            Assert.Contains(reason, await WhoAmI.AssertRefusedAsync(server.Channel, WhoAmI.Bearer(token)));
        }
    }

    [Theory]
    [InlineData(SecurityAlgorithms.RsaSha256, true)]
    [InlineData(SecurityAlgorithms.RsaSha256, false)]
    [InlineData(SecurityAlgorithms.EcdsaSha256, true)]
    public async Task A_public_key_checks_signatures_and_is_never_taken_for_a_shared_secret(string algorithm, bool asPem)
    {
        using AsymmetricAlgorithm pair = algorithm == SecurityAlgorithms.RsaSha256
            ? RSA.Create(2048)
            : ECDsa.Create(ECCurve.NamedCurves.nistP256);
        SecurityKey key = pair is RSA rsa ? new RsaSecurityKey(rsa) : new ECDsaSecurityKey((ECDsa)pair);
        var text = asPem ? pair.ExportSubjectPublicKeyInfoPem() : Convert.ToBase64String(pair.ExportSubjectPublicKeyInfo());
        await using var server = await WhoAmI.StartAsync(
            Tokens.AudienceSetting, Tokens.IssuerSetting, $"--Access:Jwt:SigningKey={text}");

        var signed = Tokens.Create(token => token.SigningCredentials = new(key, algorithm));
        Assert.Equal("jwt:planning", await WhoAmI.AskAsync(server.Channel, WhoAmI.Bearer(signed)));
        var hashed = Tokens.Create(token => token.SigningCredentials = Tokens.SignedWith(text));
        await WhoAmI.AssertRefusedAsync(server.Channel, WhoAmI.Bearer(hashed));
    }

    [Fact]
    public async Task An_authority_supplies_the_issuer_and_keys_and_its_outage_is_named()
    {
        using var pair = RSA.Create(2048);
        var key = new RsaSecurityKey(pair) { KeyId = "1" };
        var isUp = false;
        await using var authority = await StartAuthorityAsync(pair, () => isUp);
        await using var server = await WhoAmI.StartAsync(
            Tokens.AudienceSetting, $"--Access:Jwt:Authority={authority.Urls.First()}");
        var signed = WhoAmI.Bearer(Tokens.Create(token => token.SigningCredentials = new(key, SecurityAlgorithms.RsaSha256)));

        var outage = await Assert.ThrowsAsync<RpcException>(() => WhoAmI.AskAsync(server.Channel, signed));
        Assert.Equal(StatusCode.Unavailable, outage.StatusCode);
        Assert.Contains("authority", outage.Status.Detail);

        isUp = true;
        Assert.Equal("jwt:planning", await WhoAmI.AskAsync(server.Channel, signed));
        await WhoAmI.AssertRefusedAsync(server.Channel, WhoAmI.Bearer(Tokens.Create()));

        isUp = false;
        Assert.Equal("jwt:planning", await WhoAmI.AskAsync(server.Channel, signed));
    }

    private static async Task<WebApplication> StartAuthorityAsync(RSA pair, Func<bool> isUp)
    {
        var builder = BareHost.CreateBuilder();
        builder.Configuration["urls"] = "http://127.0.0.1:0";
        var app = builder.Build();
        var key = pair.ExportParameters(includePrivateParameters: false);
        app.MapGet("/.well-known/openid-configuration", () => isUp()
            ? Results.Json(new { issuer = Tokens.Issuer, jwks_uri = $"{app.Urls.First()}/keys" })
            : Results.StatusCode(StatusCodes.Status503ServiceUnavailable));
        var (n, e) = (Base64UrlEncoder.Encode(key.Modulus), Base64UrlEncoder.Encode(key.Exponent));
        app.MapGet("/keys", () => new { keys = new[] { new { kty = "RSA", kid = "1", n, e } } });
        await app.StartAsync().InTime();
        return app;
    }
}
