using CrewRoster.Messages.Mapping;
using CrewRoster.Messages.Mapping.Curves;
using CrewRoster.Messages.Mapping.Rules;
using CrewRoster.Server.Solving;
using CrewRoster.Solvers;
using CrewRoster.V1;
using Grpc.Core;

namespace CrewRoster.Server.Services;

[BindServiceMethod(typeof(Http.Routed<RosterService.RosterServiceBase>), nameof(RosterService.BindService))]
internal sealed class RosterGrpcService(SolveStreamer streamer, CallWorkers workers) : RosterService.RosterServiceBase
{
    public override async Task Solve(
        SolveRequest request, IServerStreamWriter<SolveResponse> responseStream, ServerCallContext context)
    {
        // Checked before it queues, so that bad input is refused at once however busy the pool is.
        var solve = await workers.RunAsync(() => RequestMapper.ToSolve(request, Solver.Refusal), context.CancellationToken);
        await streamer.StreamAsync(solve, responseStream, context);
    }

    public override Task Improve(SolveRequest request, IServerStreamWriter<SolveResponse> responseStream, ServerCallContext context)
    {
        request.Improve = true;
        return Solve(request, responseStream, context);
    }

    public override async Task Curve(CurveRequest request, IServerStreamWriter<CurveResponse> responseStream, ServerCallContext context)
    {
        var curve = await workers.RunAsync(() => new CheckedCurve(request, Solver.Refusal), context.CancellationToken);
        await streamer.StreamAsync(curve, responseStream, context);
    }

    public override Task<EvaluateResponse> Evaluate(EvaluateRequest request, ServerCallContext context) =>
        workers.RunAsync(() => EvaluationMapper.Evaluate(request), context.CancellationToken);

    public override Task<DeriveWeightsResponse> DeriveWeights(DeriveWeightsRequest request, ServerCallContext context) =>
        workers.RunAsync(() => WeightsMapper.Derive(request), context.CancellationToken);

    public override Task<PenaltyProfile> GetProfile(GetProfileRequest request, ServerCallContext context) =>
        Task.FromResult(ProfileMapper.BuiltIn(request.Name));
}
