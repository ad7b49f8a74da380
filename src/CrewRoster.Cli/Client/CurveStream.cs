using System.Collections.Concurrent;
using CrewRoster.Cli.Display;
using CrewRoster.Core.Text;
using CrewRoster.Messages.Mapping.Curves;
using CrewRoster.V1;
using Grpc.Core;

namespace CrewRoster.Cli.Client;

/// <summary>Follows one curve, and gives the points so far if the user or the server cuts it short.</summary>
internal sealed class CurveStream(CurveRequest request, Language language)
{
    private readonly ConcurrentDictionary<int, CurvePoint> _points = [];
    private volatile Queued? _queued;
    private CurveResult? _result;

    /// <summary>Set when the server went away. The result then has the points that it had sent.</summary>
    public CommandException? Outage { get; private set; }

    public IEnumerable<Phrase[]> Lines() =>
    [
        [
            _queued is { } queued
                ? language.Say("progress.queued", ("place", queued.Position))
                : language.Say("curve.progress", ("rosters", _points.Values.Count(point => point.Result.Evaluation is not null))),
        ],
    ];

    public async Task<CurveResult> RunAsync(Connection server, CancellationToken interrupt)
    {
        interrupt.ThrowIfCancellationRequested();
        try
        {
            await server.ReadAsync(hangUp => server.Rosters.Curve(request, cancellationToken: hangUp), Note, interrupt);
        }
        catch (RpcException e) when (RpcFailure.IsOutage(e) && (_result is not null || !_points.IsEmpty))
        {
            Outage = interrupt.IsCancellationRequested ? null : server.Explain(e);
            _result ??= CurveMapper.ToResult([.. _points.Values.OrderBy(point => point.Crews)], noneLegalBelow: false, language);
            _result.StopReason = Outage is null ? StopReason.Cancelled : StopReason.Shutdown;
        }

        return _result ?? throw new CommandException(ExitCode.Unavailable, "The server ended the curve without a result. Try again.");
    }

    private void Note(CurveResponse message)
    {
        (_queued, _result) = (message.Queued, _result ?? message.Result);
        if (message.Point is { } point)
        {
            _points[point.Crews] = point;
        }
    }
}
