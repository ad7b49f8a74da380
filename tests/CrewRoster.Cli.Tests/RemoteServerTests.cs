using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using CrewRoster.V1;

namespace CrewRoster.Cli.Tests;

public sealed class RemoteServerTests : CommandTests
{
    [Fact]
    public async Task An_unreachable_server_exits_3()
    {
        using var notListening = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        notListening.Bind(new IPEndPoint(IPAddress.Loopback, 0));

        var run = (await RunAsync("solve", Depot, "--server", $"{notListening.LocalEndPoint}", "--json")).Expect(3);

        Assert.Contains($"Cannot reach http://{notListening.LocalEndPoint}", run.Error);
        Assert.Empty(run.Out);
    }

    [Fact]
    public async Task A_queued_solve_shows_its_place_and_one_more_exits_3()
    {
        await using var server = await TestServer.StartAsync("--Pool:Threads=1", "--Pool:QueueLength=1");
        string[] solve = ["solve", Depot, .. Endlessly, "--server", $"{server.Address}"];
        using var running = new CommandRun(solve);
        await running.UntilShownAsync("generation");
        using var queued = new CommandRun(solve);
        await queued.UntilShownAsync("number 1 in the queue");

        Assert.Contains("is busy", (await RunAsync(solve)).Expect(3).Error);
        Assert.Contains("before it had a roster", (await queued.InterruptAsync()).Expect(1).Error);
        await running.InterruptAsync();
    }

    [Theory]
    [InlineData("solve")]
    [InlineData("improve")]
    public async Task An_interrupt_gives_a_whole_result_from_the_best_roster_sent(string command)
    {
        await using var server = await TestServer.StartAsync();
        using var run = new CommandRun(
            [command, Depot, .. Endlessly, "--server", $"{server.Address}", "--json", "--out", PathOf("a.html")]);
        await run.UntilShownAsync("generation");

        var result = (await run.InterruptAsync()).Expect(0).Json<SolveResult>();

        Assert.Equal(StopReason.Cancelled, result.StopReason);
        Assert.Equal(result.Convergence[^1].BestPenalty, result.Evaluation.Penalty);
        Assert.Equal(command == "improve" ? 2796.27 : null, result.Before?.Penalty);
        Assert.True(File.Exists(PathOf("a.html")));
    }

    [SkippableTheory]
    [InlineData(ServerProcess.Sigkill)]
    [InlineData(ServerProcess.Sigterm)]
    public async Task A_server_that_goes_away_exits_3_and_the_best_so_far_is_printed(int signal)
    {
        Skip.If(OperatingSystem.IsWindows(), "Needs POSIX signals.");
        await using var server = await ServerProcess.StartAsync(["--Jobs:Enabled=false"]);
        using var run = new CommandRun(["solve", Depot, .. Endlessly, "--server", $"{server.Address}", "--json"]);
        await run.UntilShownAsync("generation");

        server.Signal(signal);

        var result = (await run.FinishAsync()).Expect(3).Json<SolveResult>();
        Assert.Equal((StopReason.Shutdown, 18), (result.StopReason, result.Roster.Entries.Count));
    }

    [Fact]
    public async Task TLS_needs_a_trusted_certificate_and_the_server_needs_its_key()
    {
        var (certificate, key) = WriteCertificate("server");
        await using var server = await TestServer.StartAsync(
            "--urls=https://127.0.0.1:0",
            $"--Kestrel:Certificates:Default:Path={certificate}",
            $"--Kestrel:Certificates:Default:KeyPath={key}",
            "--Access:ApiKeys:planning=the-right-key");
        string[] untrusting = ["evaluate", Depot, "--server", $"{server.Address}"];
        string[] trusting = [.. untrusting, "--ca-cert", certificate];
        var variables = new Dictionary<string, string>
        {
            ["CREWROSTER_SERVER"] = $"{server.Address}",
            ["CREWROSTER_API_KEY"] = "the-right-key",
        };

        (await RunAsync([.. trusting, "--api-key", "the-right-key"])).Expect(0);
        (await CommandRun.RunAsync(["solve", Depot, .. Briefly, "--ca-cert", certificate], variables)).Expect(0);
        (await RunAsync(trusting)).ExpectRefusal("needs an API key");
        var wrong = await CommandRun.RunAsync([.. trusting, "--api-key", "a-wrong-key"], variables);
        wrong.ExpectRefusal("refused the credential. The API key is not one that this service knows.");
        Assert.DoesNotContain("a-wrong-key", wrong.Error);
        Assert.Contains("--ca-cert", (await RunAsync(untrusting)).Expect(3).Error);
        (await CommandRun.RunAsync([.. untrusting, "--ca-cert", WriteCertificate("other").Certificate], variables)).Expect(3);
    }

    private (string Certificate, string Key) WriteCertificate(string name)
    {
        using var key = RSA.Create(2048);
        var addresses = new SubjectAlternativeNameBuilder();
        addresses.AddIpAddress(IPAddress.Loopback);
        var request = new CertificateRequest($"CN={name}", key, HashAlgorithmName.SHA256, RSASignaturePadding.Pkcs1)
        {
            CertificateExtensions = { addresses.Build() },
        };
        using var certificate = request.CreateSelfSigned(DateTimeOffset.UtcNow.AddHours(-1), DateTimeOffset.UtcNow.AddHours(1));
        return (Write($"{name}.crt", certificate.ExportCertificatePem()), Write($"{name}.key", key.ExportPkcs8PrivateKeyPem()));
    }
}
