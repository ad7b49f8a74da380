using CrewRoster.Server.Access;
using CrewRoster.Server.Tests.Support;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Options;

namespace CrewRoster.Server.Tests.Access;

public sealed class AccessSettingsTests
{
    [Theory]
    [InlineData("Access:ApiKeys:a is empty", "ApiKeys:a=")]
    [InlineData("Access:ApiKeys:a:next is empty", "ApiKeys:a=hunter2", "ApiKeys:a:next= ")]
    [InlineData("Access:ApiKeys:b is also the key of key:a", "ApiKeys:a=hunter2", "ApiKeys:b=hunter2")]
    [InlineData("only printable ASCII", "ApiKeys:a=hunter2열쇠")]
    [InlineData("Set Access:ApiKeys:<caller>", "ApiKeys=hunter2")]
    [InlineData("Access:ApiKey is not a setting", "ApiKey=hunter2")]
    [InlineData("Set it to true or false", "AllowAnonymous=yes")]
    [InlineData("Access:Jwt:Password is not a setting", "Jwt:Password=hunter2")]
    [InlineData("exactly one of Access:Jwt:Authority", "Jwt:Audience=a")]
    [InlineData("exactly one of Access:Jwt:Authority", "Jwt:Audience=a", "Jwt:Authority=")]
    [InlineData("exactly one of Access:Jwt:Authority", "Jwt:Authority=https://localhost", "Jwt:SigningKey=hunter2")]
    [InlineData("Access:Jwt:Audience is missing", "Jwt:Authority=https://localhost")]
    [InlineData("Give an https:// address", "Jwt:Audience=a", "Jwt:Authority=http://login.invalid")]
    [InlineData("Access:Jwt:Issuer is missing", "Jwt:Audience=a", $"Jwt:SigningKey={Tokens.Secret}")]
    [InlineData("has 7 bytes", "Jwt:Audience=a", "Jwt:Issuer=i", "Jwt:SigningKey=hunter2")]
    [InlineData("is a key or a certificate", "Jwt:SigningKey=-----BEGIN PUBLIC KEY-----hunter2")]
    [InlineData("is a key or a certificate", """Jwt:SigningKey={"kty":"RSA","e":"AQAB","n":"hunter2-hunter2-hunter2"}""")]
    [InlineData("Access:Jwt:Secret:next has 7 bytes", $"Jwt:Secret={Tokens.Secret}", "Jwt:Secret:next=hunter2")]
    [InlineData("Access:Jwt:PublicKey holds no public key", "Jwt:PublicKey=hunter2-hunter2-hunter2-hunter2-hunter2")]
    [InlineData("Access:Jwt:KeyFile names no file", "Jwt:KeyFile=hunter2")]
    public void A_faulty_setting_is_named_and_no_secret_is_quoted(string fault, params string[] settings)
    {
        var configuration = new ConfigurationBuilder().AddCommandLine([.. settings.Select(line => $"--Access:{line}")]).Build();

        var refusal = Assert.Throws<OptionsValidationException>(() => AccessSettings.Read(configuration));

        Assert.Contains(fault, refusal.Message);
        Assert.DoesNotContain("hunter2", refusal.Message);
    }

    [Fact]
    public async Task The_process_exits_with_every_fault_and_no_stack_trace()
    {
        await using var server = ServerProcess.Launch(
            ["--Access:Jwt:Audience=crewroster"], new Dictionary<string, string> { ["Access__ApiKeys__planning"] = "" });

        Assert.Equal(2, await server.WaitForExitAsync());
        Assert.Contains("Access:ApiKeys:planning is empty", server.Output);
        Assert.Contains("Access:Jwt:Authority", server.Output);
        Assert.DoesNotContain("   at ", server.Output);
    }
}
