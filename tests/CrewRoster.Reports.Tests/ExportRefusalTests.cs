using CrewRoster.Reports.Tests.Support;
using CrewRoster.V1;
using Google.Protobuf;
using Google.Protobuf.WellKnownTypes;
using Grpc.Core;

namespace CrewRoster.Reports.Tests;

public sealed class ExportRefusalTests
{
    private static readonly (string Field, string Says, Action<ExportRosterRequest> Spoil)[] Cases =
    [
        ("format", "0 is not a kind of file", r => r.Format = ExportFormat.Unspecified),
        ("format", "9 is not a kind of file", r => r.Format = (ExportFormat)9),
        ("language", "\"fr\" is not supported", r => r.Language = "fr"),
        ("duties", "no duties", r => r.Duties.Clear()),
        ("duties[0].sign_on_minute", "Missing", r => r.Duties[0].ClearSignOnMinute()),
        ("result.roster", "no roster", r => r.Result = null),
        ("result.roster", "(two must be adjacent)", r => r.Result = new SolveResult { OutcomeReason = "two must be adjacent" }),
        ("result.roster.entries", "lacks \"대03\"", r => r.Result.Roster.Entries.RemoveAt(2)),
        ("result.roster.entries[3].duty_id", "\"412\"", r => r.Result.Roster.Entries.Add(new RosterEntry { DutyId = "412" })),
        ("result.roster.entries[0].rest_days", "-1", r => r.Result.Roster.Entries[0].RestDays = -1),
        ("result.roster.entries[0].rest_days", "2147483647", r => r.Result.Roster.Entries[0].RestDays = int.MaxValue),
        ("result.roster.entries[2].day", "make it 5", r => r.Result.Roster.Entries[2].Day = 4),
        ("result.roster.cycle_days", "make it 6", r => r.Result.Roster.CycleDays = 7),
        ("result.evaluation", "Missing", r => r.Result.Evaluation = null),
        ("result.evaluation.days", "not the roster's days", r => r.Result.Evaluation.Days.Add(new RosterDay())),
        ("result.evaluation.penalty", "NaN", r => r.Result.Evaluation.Penalty = double.NaN),
        ("result.evaluation.violations[0].day", "give 1 to 6", r => r.Result.Evaluation.Violations[0].Day = 7),
        ("result.evaluation.violations[0].duty_ids", "\"x\"", r => r.Result.Evaluation.Violations[0].DutyIds.Add("x")),
        ("result.solve_time", "-5 s", r => r.Result.SolveTime = new Duration { Seconds = -5 }),
        ("result.convergence[0].lower_bound", "Infinity",
            r => r.Result.Convergence.Add(new ConvergencePoint { LowerBound = 1 / 0.0 })),
        ("calendar", "from_date, to_date", r => r.Calendar = null),
        ("calendar.from_date", "\"2027-02-30\"", r => r.Calendar.FromDate = "2027-02-30"),
        ("calendar.from_date", "like 2027-01-31", r => r.Calendar.FromDate = "04/01/2027"),
        ("calendar.to_date", "\"9999-12-31\"", r => r.Calendar.ToDate = "9999-12-31"),
        ("calendar.to_date", "before the first date", r => r.Calendar.ToDate = "2027-01-03"),
        ("calendar.to_date", "to 2032-01-07", r => r.Calendar.ToDate = "2032-01-08"),
        ("calendar.cycle_day", "from 1", r => r.Calendar.CycleDay = 0),
        ("calendar.cycle_day", "give 1 to 6", r => r.Calendar.CycleDay = 7),
        ("calendar.crew", "give 1 to 6", r => (r.Calendar.CycleDay, r.Calendar.Crew) = (0, 7)),
        ("calendar.crew", "Both", r => r.Calendar.Crew = 1),
        ("calendar.group", "no group", r => r.Calendar.Group = "A"),
        ("calendar.cycle_start", "not a date", r => r.Calendar.CycleStart = "Monday"),
        ("calendar.holidays[0]", "Missing", r => r.Calendar.Holidays.Add(new HolidaySource())),
        ("calendar.revision", "-1", r => r.Calendar.Revision = -1),
        ("result.changes.days", "give 1 to 6", r => r.Result.Changes = new() { Days = { 7 } }),
        ("calendar.time_zone", "America/New_York", r => r.Calendar.TimeZone = "new york"),
        ("calendar.time_zone", "u001b[2J", r => r.Calendar.TimeZone = "\u001b[2J"),
    ];

    public static TheoryData<int, string> Numbers => Cases.Index().Aggregate(new TheoryData<int, string>(), (data, item) =>
    {
        data.Add(item.Index, item.Item.Field);
        return data;
    });

    [Theory]
    [MemberData(nameof(Numbers))]
    public void A_fault_is_named_by_its_field(int number, string field)
    {
        var request = MadeUp.Small(ExportFormat.Ics);
        Cases[number].Spoil(request);

        var fault = Assert.Single(request.Refusal());

        Assert.Equal(field, fault.Field);
        Assert.Contains(Cases[number].Says, fault.Description);
    }

    [Fact]
    public void Faults_are_reported_together()
    {
        var request = MadeUp.Small(ExportFormat.Ics, "de");
        (request.Calendar.TimeZone, request.Result.Evaluation) = ("KST", null);

        Assert.Equal(["calendar.time_zone", "language", "result.evaluation"], request.Refusal().Select(fault => fault.Field));
    }

    [Theory]
    [InlineData(ExportFormat.Csv)]
    [InlineData(ExportFormat.Xlsx)]
    [InlineData(ExportFormat.Html)]
    [InlineData(ExportFormat.Ics)]
    [InlineData(ExportFormat.MonthHtml)]
    public void An_id_of_spaces_and_33_day_types_can_be_exported_as_they_can_be_solved(ExportFormat format)
    {
        var duties = Enumerable.Range(1, 33).Select(n => MadeUp.Duty(new(' ', n), "06:00", "14:00", 0, MadeUp.On($"type{n}", "07:00", "14:00")));

        Assert.NotEmpty(MadeUp.Request(format, [.. duties]).Bytes());
    }

    [Fact]
    public void Too_many_dates_for_so_many_crews_are_refused()
    {
        var request = MadeUp.Request(ExportFormat.IcsZip, [.. Enumerable.Range(1, 1000).Select(n => MadeUp.Duty($"{n}", "06:00", "14:00", restDays: 1))]);
        request.Calendar.ToDate = "2027-12-31";

        Assert.Contains("at most 100 days", Assert.Single(request.Refusal()).Description);
    }

    [Theory]
    [InlineData(ExportFormat.Html, 1500)]
    [InlineData(ExportFormat.Ics, 300)]
    [InlineData(ExportFormat.MonthHtml, 300)]
    [InlineData(ExportFormat.Xlsx, 60)]
    public void A_damaged_request_is_written_or_refused_and_nothing_else(ExportFormat format, int runs)
    {
        var (sound, random) = (MadeUp.Improved(3), new Random(5));
        sound.Format = format;
        var outcomes = new HashSet<System.Type?>();
        for (var run = 0; run < runs; run++)
        {
            var bytes = sound.ToByteArray();
            bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
            outcomes.Add(Record.Exception(() => ExportRosterRequest.Parser.ParseFrom(bytes).Bytes())?.GetType());
        }

        Assert.Equal(new HashSet<System.Type?> { null, typeof(RpcException), typeof(InvalidProtocolBufferException) }, outcomes);
    }
}
