using CrewRoster.Server.Jobs.Storage;
using Npgsql;

namespace CrewRoster.Server.Tests.Jobs;

public sealed class PostgresUriTests
{
    [Theory]
    [InlineData("me@db/crew?sslrootcert=/ca.pem&sslmode=require", "Root Certificate=/ca.pem;SSL Mode=VerifyCA")]
    [InlineData("me@db/crew?sslrootcert=system", "SSL Mode=VerifyFull")]
    [InlineData("me@db/crew?sslcert=c.pem&sslkey=k.pem&sslpassword=a+b", "SSL Certificate=c.pem;SSL Key=k.pem;SSL Password=a+b")]
    [InlineData("me@db/crew?connect_timeout=10&application_name=depot%207", "Timeout=10;Application Name=depot 7")]
    [InlineData("me@db/crew?channel_binding=require&sslnegotiation=direct", "Channel Binding=Require;SSL Negotiation=Direct")]
    [InlineData("me@one:5433,two/crew?target_session_attrs=read-write", "Host=one:5433,two;Target Session Attributes=read-write")]
    [InlineData("me@db/crew?require_auth=scram-sha-256&keepalives=1&keepalives_idle=30", "Require Auth=ScramSHA256;TCP Keepalive Time=30")]
    [InlineData("me@db/crew?options=-c%20search_path%3Dcrew&Maximum%20Pool%20Size=4", "Options=-c search_path=crew;Maximum Pool Size=4")]
    [InlineData("/crew?host=/run/postgresql&port=5433&user=me", "Host=/run/postgresql;Port=5433;Username=me;Database=crew")]
    [InlineData("%2Frun%2Fpostgresql/crew", "Host=/run/postgresql")]
    [InlineData("me:p@ss=@[::1]:5433?dbname=crew", "Host=::1;Port=5433;Password=p@ss=;Database=crew")]
    public void The_parameters_of_libpq_are_taken(string uri, string expected)
    {
        var read = PostgresSettings.Parse($"postgresql://{uri}");

        Assert.All(new NpgsqlConnectionStringBuilder(expected), pair => Assert.Equal(pair.Value, read[pair.Key]));
    }

    [Theory]
    [InlineData("sslcrl=hush")]
    [InlineData("service=hush")]
    [InlineData("hostaddr=hush")]
    [InlineData("connect_timeout=hush")]
    [InlineData("sslmode=hush")]
    [InlineData("target_session_attrs=standby")]
    public void One_that_cannot_be_taken_is_named(string parameter)
    {
        var refusal = Assert.Throws<JobDatabaseException>(() => PostgresSettings.Parse($"postgres://me:hush@db/crew?{parameter}"));

        Assert.Contains($"\"{parameter.Split('=')[0]}\"", refusal.Message);
        Assert.DoesNotContain("hush", refusal.ToString());
    }
}
