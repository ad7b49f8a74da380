using System.CommandLine;
using CrewRoster.Cli.Client;
using CrewRoster.Cli.Flags;
using CrewRoster.V1;

namespace CrewRoster.Cli.Commands;

internal sealed class ProfileCommand : CliCommand
{
    private readonly Argument<string?> _name = new("NAME")
    {
        Arity = ArgumentArity.ZeroOrOne,
        Description = "paper (the default), practical, weekly, korea, us-passenger, germany or uk-guidance; or several, as in paper+korea.",
    };

    private readonly ProfileOutputFlags _output = new();
    private readonly ServerFlags _server = new(required: false);

    public ProfileCommand()
        : base("profile", "Print a built-in profile of rules, as a file to edit.") => Declare(_name, _output, _server);

    public override IEnumerable<string> Examples => ["practical --out ours.json"];

    public override async Task<ExitCode> RunAsync(Invocation run)
    {
        await using var connection = _server.Connect(run);
        _output.Check(run);
        run.ThrowIfRefused();

        var request = new GetProfileRequest { Name = run.Value(_name) ?? "" };
        var profile = await connection.CallAsync(server => server.Rosters.GetProfileAsync(request, server.Brief).ResponseAsync);
        if (run.Value(_output.Out) is null || run.Value(_output.Json))
        {
            run.Out.Json(profile);
        }

        return _output.Write(run, profile);
    }
}
