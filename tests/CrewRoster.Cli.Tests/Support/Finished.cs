using Google.Protobuf;

namespace CrewRoster.Cli.Tests.Support;

/// <summary>How a command ended.</summary>
internal sealed record Finished(int Code, string Out, string Error)
{
    public Finished Expect(int code)
    {
        Assert.True(Code == code, $"Exit code {Code}, not {code}.\n{Error}\n{Out}");
        Assert.DoesNotContain("   at ", Error);
        return this;
    }

    /// <summary>Stdout as a message. Anything else on it fails the parse.</summary>
    public T Json<T>()
        where T : IMessage, new()
    {
        Assert.True(Out.Length > 0, $"Nothing on stdout. Exit code {Code}.\n{Error}");
        return JsonParser.Default.Parse<T>(Out);
    }

    public void ExpectRefusal(params string[] mentions)
    {
        Expect(2);
        Assert.Empty(Out);
        Assert.All(mentions, mention => Assert.Contains(mention, Error));
    }
}
