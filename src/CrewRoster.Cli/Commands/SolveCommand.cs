using CrewRoster.Cli.Client;
using CrewRoster.Cli.Display;
using CrewRoster.Cli.Flags;
using CrewRoster.V1;
using Grpc.Core;

namespace CrewRoster.Cli.Commands;

/// <summary>`solve`, and `improve`, which is a solve whose request says so.</summary>
internal sealed class SolveCommand : CliCommand
{
    private const int SeedsToChooseFrom = 1_000_000_000;

    private readonly RequestFlags _request;
    private readonly OutputFlags _output = new();
    private readonly ServerFlags _server = new(required: false);

    public SolveCommand(bool improve)
        : base(improve ? "improve" : "solve", improve
            ? "Better the roster in FILE without worsening its strain or its rhythm."
            : "Find the roster with the lowest penalty for the duties in FILE.")
    {
        _request = new RequestFlags(improve);
        Declare(_request.File, [.. _request.Groups, _output, _output.Calendar, _server]);
        Examples = improve
            ? ["roster.xlsx --out better.html", "roster.xlsx --guard pattern --max-changes 6", "roster.csv --time 1m --keep 101,102 --out better.xlsx"]
            : ["depot.csv", "depot.csv --profile practical --crews 34 --require-legal", "request.json --seed 1 --json"];
    }

    public override IEnumerable<string> Examples { get; }

    public override async Task<ExitCode> RunAsync(Invocation run)
    {
        await using var connection = _server.Connect(run);
        var request = _request.Read(run);
        var output = _output.Read(run);
        run.ThrowIfRefused();

        // Chosen here, so that a solve that is cut short can still report it.
        request.Options.Seed = request.Options.HasSeed ? request.Options.Seed : (ulong)Random.Shared.Next(SeedsToChooseFrom);

        var needsOwnOrder = output.HasCalendar || !(output.Json || request.Improve);
        var ownOrder = needsOwnOrder ? await connection.CallAsync(server => OwnOrderAsync(server, request)) : null;
        if (ownOrder is { Evaluation.WeekFigures: null, Groups.Count: 0 } && request.Start is null)
        {
            output.CheckCycleDay(request.RestDays is { HasCrews: true } policy ? policy.Crews : ownOrder.Evaluation.Crews);
        }

        var view = new ProgressView(request, run.Language, "progress.stop-solve");
        var stream = new SolveStream(request, view);
        var result = await run.Error.WhileShowingAsync(
            view.Lines, () => connection.CallAsync(server => stream.RunAsync(server, run.Interrupt), request));
        var code = output.Deliver(result, request, result, ownOrder?.Evaluation);
        return stream.Outage is { } outage ? throw outage : code;
    }

    private static async Task<EvaluateResponse?> OwnOrderAsync(Connection server, SolveRequest request)
    {
        try
        {
            return await server.EvaluateAsync(request, null);
        }
        catch (RpcException e) when (e.StatusCode == StatusCode.InvalidArgument)
        {
            return null; // The solve will list these faults, and those of the rest of the request with them.
        }
    }
}
