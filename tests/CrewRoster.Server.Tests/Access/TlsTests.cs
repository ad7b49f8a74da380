using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using CrewRoster.Server.Tests.Support;
using Grpc.Core;
using Grpc.Health.V1;
using Grpc.Net.Client;

namespace CrewRoster.Server.Tests.Access;

public sealed class TlsTests : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("crewroster-tls-");

    public void Dispose() => folder.Delete(recursive: true);

    [Fact]
    public async Task Kestrels_settings_give_a_TLS_port_for_callers_and_a_plain_one_for_probes()
    {
        using var certificate = WriteCertificate();
        await using var server = await WhoAmI.StartAsync(
            "--Kestrel:Endpoints:callers:Url=https://127.0.0.1:0",
            "--Kestrel:Endpoints:probes:Url=http://127.0.0.1:0",
            $"--Kestrel:Certificates:Default:Path={folder}/tls.crt",
            $"--Kestrel:Certificates:Default:KeyPath={folder}/tls.key",
            "--Http:Port=0",
            "--Http:Tls=true",
            "--Access:ApiKeys:planning=its-key");
        using var trusting = GrpcChannel.ForAddress(
            server.Address, new() { HttpHandler = Trusting(certificate), DisposeHttpClient = true });
        using var plain = GrpcChannel.ForAddress(server.App.Urls.Single(url => url.StartsWith("http:", StringComparison.Ordinal)));
        using var json = new HttpClient(Trusting(certificate)) { BaseAddress = server.Http.BaseAddress };

        Assert.Equal("https", server.Address.Scheme);
        Assert.Equal("key:planning", await WhoAmI.AskAsync(trusting, WhoAmI.Bearer("its-key")));
        await WhoAmI.AssertRefusedAsync(trusting);
        await WhoAmI.AssertRefusedAsync(plain);
        Assert.Equal(("https", "Healthy"), (json.BaseAddress!.Scheme, await json.GetStringAsync("/healthz")));
        var health = await new Health.HealthClient(plain).CheckAsync(new() { Service = "liveness" }, deadline: Patience.Deadline);
        Assert.Equal(HealthCheckResponse.Types.ServingStatus.Serving, health.Status);
        var untrusted = await Assert.ThrowsAsync<RpcException>(() => WhoAmI.AskAsync(server.Channel, WhoAmI.Bearer("its-key")));
        Assert.Contains("certificate", untrusted.Status.Detail);
    }

    private static SocketsHttpHandler Trusting(X509Certificate2 root) => new()
    {
        SslOptions =
        {
            CertificateChainPolicy = new()
            {
                TrustMode = X509ChainTrustMode.CustomRootTrust,
                CustomTrustStore = { root },
                RevocationMode = X509RevocationMode.NoCheck,
            },
        },
    };

    private X509Certificate2 WriteCertificate()
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest("CN=localhost", key, HashAlgorithmName.SHA256);
        var names = new SubjectAlternativeNameBuilder();
        names.AddIpAddress(IPAddress.Loopback);
        request.CertificateExtensions.Add(names.Build());
        var certificate = request.CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));
        File.WriteAllText($"{folder}/tls.crt", certificate.ExportCertificatePem());
        File.WriteAllText($"{folder}/tls.key", key.ExportPkcs8PrivateKeyPem());
        return certificate;
    }
}
