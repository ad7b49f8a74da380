using CrewRoster.Server.Tests.Support;
using CrewRoster.V1;
using Google.Protobuf;
using Google.Rpc;
using Grpc.Core;

namespace CrewRoster.Server.Tests.Services;

public sealed class SheetServiceTests : IAsyncLifetime
{
    private const string Sheet = "id,sign_on,sign_off,rest_days\n0412,06:00,15:00,0\n=1+1,19:30,09:10,1\n대03,09:00,18:00,1\n";

    private TestServer server = null!;

    private SheetService.SheetServiceClient Sheets => new(server.Channel);

    public async Task InitializeAsync() => server = await TestServer.StartAsync();

    public async Task DisposeAsync() => await server.DisposeAsync();

    [Theory]
    [InlineData(ExportFormat.Csv, "text/csv; charset=utf-8")]
    [InlineData(ExportFormat.Xlsx, "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet")]
    public async Task A_reordered_roster_is_exported_and_imported_with_the_same_evaluation(ExportFormat format, string contentType)
    {
        var request = await ReorderedAsync(format);

        var file = await Sheets.ExportRosterAsync(request).ResponseAsync.InTime();
        var read = await ImportAsync(file.Content);
        var again = await server.Rosters.EvaluateAsync(new EvaluateRequest { Duties = { read.Duties } }).ResponseAsync.InTime();

        Assert.Equal(contentType, file.ContentType);
        Assert.Equal(request.Result.Roster, again.Roster);
        Assert.Equal(request.Result.Evaluation, again.Evaluation);
    }

    [Theory]
    [InlineData(ExportFormat.Html, "text/html; charset=utf-8", "<td>C11 (hard)</td>")]
    [InlineData(ExportFormat.Ics, "text/calendar; charset=utf-8", "DTSTART;TZID=Asia/Seoul:20270104T090000")]
    public async Task Pages_and_calendars_come_back_as_bytes(ExportFormat format, string contentType, string part)
    {
        var file = await Sheets.ExportRosterAsync(await ReorderedAsync(format)).ResponseAsync.InTime();

        Assert.Equal(contentType, file.ContentType);
        Assert.Contains(part, file.Content.ToStringUtf8());
    }

    [Fact]
    public async Task A_faulty_sheet_is_refused_with_each_row_and_column()
    {
        var faults = await FaultsOf(ImportAsync(ByteString.CopyFromUtf8("id,sign_on,sign_off\n1,6:99,15:00\n2,07:00,soon\n")));

        Assert.Equal(["content", "content"], faults.Select(fault => fault.Field));
        Assert.Matches("depot, row 2, column B.*6:99", faults[0].Description);
        Assert.Matches("depot, row 3, column C.*soon", faults[1].Description);
    }

    [Fact]
    public async Task A_faulty_export_is_refused_with_each_field()
    {
        var request = await ReorderedAsync(ExportFormat.Ics);
        request.Calendar.TimeZone = "KST";
        request.Duties.RemoveAt(0);

        var faults = await FaultsOf(Sheets.ExportRosterAsync(request).ResponseAsync.InTime());

        Assert.Equal(["calendar.time_zone", "result.roster.entries[2].duty_id"], faults.Select(fault => fault.Field));
    }

    private static async Task<IList<BadRequest.Types.FieldViolation>> FaultsOf(Task call)
    {
        var error = await Assert.ThrowsAsync<RpcException>(() => call);
        Assert.Equal(StatusCode.InvalidArgument, error.StatusCode);
        return error.GetRpcStatus()!.GetDetail<BadRequest>().FieldViolations;
    }

    private Task<ImportSheetResponse> ImportAsync(ByteString content) =>
        Sheets.ImportSheetAsync(new ImportSheetRequest { Content = content, FileName = "depot" }).ResponseAsync.InTime();

    private async Task<ExportRosterRequest> ReorderedAsync(ExportFormat format)
    {
        var duties = (await ImportAsync(ByteString.CopyFromUtf8(Sheet))).Duties;
        var entries = duties.Reverse().Select((duty, place) => new RosterEntry { DutyId = duty.Id, RestDays = place });
        var reordered = new EvaluateRequest { Duties = { duties }, Roster = new Roster { Entries = { entries } } };
        var scored = await server.Rosters.EvaluateAsync(reordered).ResponseAsync.InTime();
        return new ExportRosterRequest
        {
            Duties = { duties },
            Result = new SolveResult { Roster = scored.Roster, Evaluation = scored.Evaluation },
            Format = format,
            Calendar = new CalendarOptions { FromDate = "2027-01-04", ToDate = "2027-01-31", CycleDay = 1, TimeZone = "Asia/Seoul" },
        };
    }
}
