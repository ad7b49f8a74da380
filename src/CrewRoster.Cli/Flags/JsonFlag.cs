using System.CommandLine;
using Google.Protobuf;

namespace CrewRoster.Cli.Flags;

/// <summary>The choice between a message as JSON and as text. Commands with more to say about output add to it.</summary>
internal class JsonFlag : FlagGroup
{
    public JsonFlag()
        : base("Output")
    {
        Json = Switch("--json", "Print only the result message, as proto JSON.");
        LanguageFlag.AddTo(this);
    }

    public Option<bool> Json { get; }

    public void Print(Invocation run, IMessage message, Action asText)
    {
        if (run.Value(Json))
        {
            run.Out.Json(message);
        }
        else
        {
            asText();
        }
    }
}
