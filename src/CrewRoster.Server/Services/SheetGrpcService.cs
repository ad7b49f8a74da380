using CrewRoster.Messages.Validation;
using CrewRoster.Reports;
using CrewRoster.Server.Solving;
using CrewRoster.Sheets.Reading;
using CrewRoster.V1;
using Grpc.Core;

namespace CrewRoster.Server.Services;

[BindServiceMethod(typeof(Http.Routed<SheetService.SheetServiceBase>), nameof(SheetService.BindService))]
internal sealed class SheetGrpcService(CallWorkers workers) : SheetService.SheetServiceBase
{
    public override async Task<ImportSheetResponse> ImportSheet(ImportSheetRequest request, ServerCallContext context)
    {
        try
        {
            return await workers.RunAsync(() => SheetReader.Read(request), context.CancellationToken);
        }
        catch (SheetException refusal)
        {
            throw RpcErrors.Invalid(refusal.Faults.Select(fault => new Fault("content", fault.ToString())));
        }
    }

    public override Task<ExportRosterResponse> ExportRoster(ExportRosterRequest request, ServerCallContext context) =>
        workers.RunAsync(() => RosterWriter.Write(request), context.CancellationToken);
}
