using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;
using CrewRoster.Messages.Mapping;
using CrewRoster.Reports.Tests.Support;
using CrewRoster.Sheets.Reading;
using CrewRoster.V1;
using CsCheck;
using Google.Protobuf;
using DayTypeTimes = CrewRoster.V1.DayTypeTimes;
using Duty = CrewRoster.V1.Duty;

namespace CrewRoster.Reports.Tests;

public sealed class RoundTripTests
{
    private static readonly string[] Hostile =
    [
        "=1+1", "+1", "-1", "@a", "'", "''a", "S", "s4", "~", "32~", "OFF", "비번", "휴01", "公休", "대03", "0412", "412", "1e3", "6:43",
        "TRUE", "#N/A", "a,b", "a;b", "a\tb", "\"", "a\nb", " \"a\"", " a ", "_x0041_", "<&>", "😀", "ＡＢ", "id", "day", "total",
        "합계", "saturday", "토요일", "평일", "weekday", "a sign_on", "kind", "a\u0001", "평휴", "운휴", "x", "Mon", "Tue", "R", "전반", "group: a", "1:00-2:00",
    ];

    private static readonly Gen<string> Names = Gen.OneOf(
        Gen.OneOf(Hostile), Gen.String[Gen.Char["aS~0'=\",; 휴_x"], 1, 6].Where(name => name.Trim() != ""));

    private static readonly Gen<(int On, int Off)> Times =
        from signOn in Gen.Int[0, 1439]
        from span in Gen.Frequency((6, Gen.Int[1, 1440]), (1, Gen.Int[1441, 5000]), (1, Gen.Const(1440 - signOn)))
        from asOnTheClock in Gen.Bool
        select (signOn, asOnTheClock && span <= 1440 ? (signOn + span) % 1440 : signOn + span);

    private static readonly Gen<Duty[]> Depots =
        from dayTypes in Names.ArrayUnique[0, 3]
        from duties in DutyOf(dayTypes).Array[1, 8]
        select duties.DistinctBy(duty => duty.Id).ToArray();

    [Theory]
    [InlineData(ExportFormat.Csv, "en", 500)]
    [InlineData(ExportFormat.Csv, "ko", 500)]
    [InlineData(ExportFormat.Xlsx, "en", 30)]
    [InlineData(ExportFormat.Xlsx, "ko", 30)]
    public void An_export_reads_back_to_the_same_roster_and_penalty(ExportFormat format, string language, int runs)
    {
        // CsCheck's own seed fixes only the first case.
        var random = new PCG(1, (ulong)language[0]);
        for (var run = 0; run < runs; run++)
        {
            var request = MadeUp.Request(format, Depots.Generate(random, null, out _));
            request.Language = language;

            AssertSame(request.Duties, request.Bytes());
        }
    }

    /// <summary>These files stand for the ones in planners' folders. Never write them anew.</summary>
    [Theory]
    [InlineData("1.0-en.csv")]
    [InlineData("1.0-ko.xlsx")]
    public void A_file_from_an_earlier_release_still_opens(string name) => AssertSame(
        MadeUp.Small(ExportFormat.Csv).Duties,
        File.ReadAllBytes(Repo.PathOf($"tests/CrewRoster.Reports.Tests/Released/{name}")));

    private static Gen<Duty> DutyOf(string[] dayTypes) =>
        from id in Names
        from times in Times
        from others in Times.Nullable().Array[dayTypes.Length]
        from extras in Gen.Select(Gen.Int[0, 5].Array[dayTypes.Length], Gen.OneOf(Names, Gen.Const(""), Gen.Const("")), Names)
        from figures in Gen.Select(Gen.Double.Unit, Gen.Int[0, 3], Gen.Int[1, 8])
        select Vary(figures.Item1, figures.Item3, new Duty
        {
            Id = id,
            SignOnMinute = times.On,
            SignOffMinute = times.Off,
            RestDays = figures.Item2,
            Class = extras.Item2 == "day" ? "" : extras.Item2,
            DayTypes =
            {
                dayTypes.Zip(others, extras.Item1).Where(each => each.Second is not null).Select(each =>
                    OnDay(each.First, each.Second!.Value, each.Third, extras.Item3 == id ? "" : extras.Item3)),
            },
        });

    private static DayTypeTimes OnDay(string name, (int On, int Off) times, int choice, string otherId) => choice switch
    {
        0 => new() { DayType = name, NotRunning = true },
        1 => new() { DayType = name, SignOnMinute = times.On, SignOffMinute = times.Off, DutyId = otherId },
        2 => new() { DayType = name, SignOnMinute = times.On, SignOffMinute = times.Off, WorkMinutes = 90, NightMinutes = 0, PaidMinutes = 95 },
        _ => new() { DayType = name, SignOnMinute = times.On, SignOffMinute = times.Off },
    };

    /// <summary>Gives some duties their own hours or days in place of the defaults.</summary>
    private static Duty Vary(double share, int choice, Duty duty)
    {
        var work = (int)(Complete([duty])[0].Work * share);
        if (choice > 4)
        {
            (duty.WorkMinutes, duty.NightMinutes, duty.PaidMinutes) = (work, work / 3, work + 7);
        }

        if (choice % 2 == 1)
        {
            duty.Days = (choice + 1) / 2;
        }

        return duty;
    }

    private static void AssertSame(IEnumerable<Duty> written, byte[] file)
    {
        var read = SheetReader.Read(new ImportSheetRequest { Content = ByteString.CopyFrom(file), FileName = "export" });
        var (expected, actual) = (Complete(written), Complete(read.Duties));

        Assert.Equal(string.Join('\n', expected.Select(Describe)), string.Join('\n', actual.Select(Describe)));
        Assert.Equal(new Problem(expected, Profiles.Paper).Penalty(expected), new Problem(actual, Profiles.Paper).Penalty(actual));
    }

    private static string Describe(Link link) =>
        $"{link.Duty with { Timetable = null }} {link.RestDays} {string.Join(' ', link.Duty.Timetable?.Given.ToArray().OrderBy(times => times.Name, StringComparer.Ordinal).AsEnumerable() ?? [])}";

    private static Cycle Complete(IEnumerable<Duty> duties) => DutyMapper.Read([.. duties], null, new()).All;
}
