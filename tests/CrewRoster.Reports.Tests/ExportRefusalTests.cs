using CrewRoster.Reports;
using CrewRoster.Reports.Tests.Support;
using CrewRoster.V1;
using Google.Protobuf;
using Google.Protobuf.WellKnownTypes;

namespace CrewRoster.Reports.Tests;

public sealed class ExportRefusalTests
{
    private static readonly (string Field, string Says, Action<ExportRosterRequest> Spoil)[] Cases =
    [
        ("format", "0 is not a kind of file", r => r.Format = ExportFormat.Unspecified),
        ("format", "9 is not a kind of file", r => r.Format = (ExportFormat)9),
        ("language", "'fr' is not supported", r => r.Language = "fr"),
        ("duties", "none", r => r.Duties.Clear()),
        ("duties", "2003 items", r => r.Duties.Add(Enumerable.Repeat(r.Duties[0], 2000))),
        ("duties[1].id", "'0412' is repeated", r => r.Duties[1].Id = "0412"),
        ("duties[0].id", "blank", r => r.Duties[0].Id = " "),
        ("duties[0].sign_on_minute", "missing", r => r.Duties[0].ClearSignOnMinute()),
        ("duties[0].sign_off_minute", "2147483647", r => r.Duties[0].SignOffMinute = int.MaxValue),
        ("duties[0].days", "2147483647", r => r.Duties[0].Days = int.MaxValue),
        ("duties[0].paid_minutes", "-1", r => r.Duties[0].PaidMinutes = -1),
        ("duties[0].day_types[0].sign_on_minute", "1440", r => r.Duties[0].DayTypes[0].SignOnMinute = 1440),
        ("duties[0].day_types[1].day_type", "repeated", r => r.Duties[0].DayTypes.Add(r.Duties[0].DayTypes[0])),
        ("result.roster", "no roster", r => r.Result = null),
        ("result.roster", "(two must be adjacent)", r => r.Result = new SolveResult { OutcomeReason = "two must be adjacent" }),
        ("result.roster.entries", "'대03' is left out", r => r.Result.Roster.Entries.RemoveAt(2)),
        ("result.roster.entries[3].duty_id", "'412'", r => r.Result.Roster.Entries.Add(new RosterEntry { DutyId = "412" })),
        ("result.roster.entries[0].rest_days", "-1", r => r.Result.Roster.Entries[0].RestDays = -1),
        ("result.roster.entries[0].rest_days", "2147483647", r => r.Result.Roster.Entries[0].RestDays = int.MaxValue),
        ("result.roster.entries[2].day", "make it 5", r => r.Result.Roster.Entries[2].Day = 4),
        ("result.roster.cycle_days", "make it 6", r => r.Result.Roster.CycleDays = 7),
        ("result.evaluation", "missing", r => r.Result.Evaluation = null),
        ("result.evaluation.strain", "missing", r => r.Result.Evaluation.Strain = null),
        ("result.evaluation.days", "not the roster's days", r => r.Result.Evaluation.Days.Add(new RosterDay())),
        ("result.evaluation.penalty", "NaN", r => r.Result.Evaluation.Penalty = double.NaN),
        ("result.evaluation.violations[0].day", "Give 1 to 6", r => r.Result.Evaluation.Violations[0].Day = 7),
        ("result.evaluation.violations[0].duty_ids", "'x'", r => r.Result.Evaluation.Violations[0].DutyIds.Add("x")),
        ("result.before.strain", "missing", r => r.Result.Before = new Evaluation()),
        ("result.solve_time", "-5 s", r => r.Result.SolveTime = new Duration { Seconds = -5 }),
        ("result.convergence[0].lower_bound", "Infinity",
            r => r.Result.Convergence.Add(new ConvergencePoint { LowerBound = 1 / 0.0 })),
        ("calendar", "from_date, to_date", r => r.Calendar = null),
        ("calendar.from_date", "'2027-02-30'", r => r.Calendar.FromDate = "2027-02-30"),
        ("calendar.from_date", "like 2027-01-31", r => r.Calendar.FromDate = "04/01/2027"),
        ("calendar.to_date", "'9999-12-31'", r => r.Calendar.ToDate = "9999-12-31"),
        ("calendar.to_date", "before the first date", r => r.Calendar.ToDate = "2027-01-03"),
        ("calendar.to_date", "to 2032-01-07", r => r.Calendar.ToDate = "2032-01-08"),
        ("calendar.cycle_day", "from 1", r => r.Calendar.CycleDay = 0),
        ("calendar.cycle_day", "Give 1 to 6", r => r.Calendar.CycleDay = 7),
        ("calendar.time_zone", "'America/New_York'", r => r.Calendar.TimeZone = "new york"),
        ("calendar.time_zone", "' [2J'", r => r.Calendar.TimeZone = "\u001b[2J"),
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

        var fault = Assert.Single(Assert.Throws<ExportException>(() => RosterWriter.Write(request)).Faults);

        Assert.Equal(field, fault.Field);
        Assert.Contains(Cases[number].Says, fault.Message);
    }

    [Fact]
    public void Faults_are_reported_together()
    {
        var request = MadeUp.Small(ExportFormat.Ics, "de");
        (request.Calendar.TimeZone, request.Result.Evaluation) = ("KST", null);

        var error = Assert.Throws<ExportException>(() => RosterWriter.Write(request));

        Assert.Equal(["language", "calendar.time_zone", "result.evaluation"], error.Faults.Select(fault => fault.Field));
    }

    [Fact]
    public void A_cycle_too_long_to_print_is_refused()
    {
        var duties = Enumerable.Range(1, 2000).Select(number => MadeUp.Duty($"{number}", "06:00", "14:00", restDays: 10));

        Assert.Contains(
            "22000 days", Assert.Throws<ExportException>(() => MadeUp.Request(ExportFormat.Html, duties).Bytes()).Message);
    }

    [Theory]
    [InlineData(ExportFormat.Html, 1500)]
    [InlineData(ExportFormat.Ics, 300)]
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

        Assert.Equal(new HashSet<System.Type?> { null, typeof(ExportException), typeof(InvalidProtocolBufferException) }, outcomes);
    }

    [Fact]
    public void Options_can_be_checked_before_there_is_a_result()
    {
        var request = new ExportRosterRequest { Format = ExportFormat.Ics, Calendar = MadeUp.Small(ExportFormat.Ics).Calendar };
        RosterWriter.CheckOptions(request);
        request.Calendar.FromDate = "tomorrow";

        Assert.Equal("calendar.from_date", Assert.Throws<ExportException>(() => RosterWriter.CheckOptions(request)).Faults[0].Field);
    }
}
