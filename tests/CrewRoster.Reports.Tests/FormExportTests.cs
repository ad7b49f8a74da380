using CrewRoster.Reports.Tests.Support;
using CrewRoster.Sheets.Reading;
using CrewRoster.V1;
using Google.Protobuf;
using Calendar = Ical.Net.Calendar;

namespace CrewRoster.Reports.Tests;

/// <summary>From the made-up sheets in tests/forms to files, and from those files on again.</summary>
public sealed class FormExportTests
{
    [Theory]
    [InlineData("not-running", "2027-03-08", "2027-04-25")]
    [InlineData("day-pairs", "2027-01-01", "2027-03-31")]
    [InlineData("day-pairs-saturday-holiday", "2027-03-08", "2027-04-25")]
    [InlineData("day-pairs-japanese", "2027-06-08", "2027-07-15")]
    [InlineData("public-holiday", "2027-01-01", "2027-02-14")]
    [InlineData("file-per-day-type", "2027-06-14", "2027-07-11")]
    [InlineData("ids-by-day-type", "2027-06-14", "2027-07-11")]
    [InlineData("worksheet-per-day-type", "2027-06-14", "2027-07-11")]
    public void A_form_and_its_exports_give_its_calendar(string name, string from, string to)
    {
        var files = Directory.GetFiles(Repo.PathOf("tests/forms/days"), $"{name}.*").Order(StringComparer.Ordinal).ToList();
        var expected = File.ReadLines(files.Single(file => file.EndsWith(".calendar.csv", StringComparison.Ordinal))).Skip(1);
        var sheet = Read([.. files.Where(file => Path.GetFileName(file).Split('.')[1] is not ("plain" or "calendar"))]);

        foreach (var read in new[] { sheet, Again(sheet, ExportFormat.Csv, "en"), Again(sheet, ExportFormat.Xlsx, "ko") })
        {
            var request = MadeUp.Evaluated(ExportFormat.Ics, read.Depot, read.Duties);
            (request.Calendar.FromDate, request.Calendar.ToDate) = (from, to);
            request.Calendar.Holidays.Add(new HolidaySource { Country = "KR" });

            Assert.Equal(expected, Calendar.Load(request.Text())!.Events.Select(duty =>
                $"{duty.Start!.Date:O},{duty.Summary![5..]},{duty.Start.Value:yyyy-MM-ddTHH:mm},{duty.End!.Value:yyyy-MM-ddTHH:mm}").Order());
        }
    }

    [Theory]
    [InlineData("on-off-turn.csv")]
    [InlineData("times-in-cell.csv")]
    [InlineData("fortnight.csv")]
    [InlineData("timeskjema.xls")]
    public void A_week_form_is_written_as_its_plain_file_and_reads_back_whole(string name)
    {
        var path = Repo.PathOf($"tests/forms/weeks/{name}");
        var sheet = Read(path);

        var lines = MadeUp.Evaluated(ExportFormat.Csv, sheet.Depot, sheet.Duties).Text().Trim('\uFEFF', '\r', '\n').Split("\r\n");

        Assert.Equal(File.ReadLines(Path.ChangeExtension(path, ".plain.csv")), lines.Select(line => string.Join(',', line.Split(',')[..6])));
        Assert.All([Again(sheet, ExportFormat.Csv, "ko"), Again(sheet, ExportFormat.Xlsx, "ko")], again => Assert.Equal(Scored(sheet), Scored(again)));
    }

    [Theory]
    [InlineData(ExportFormat.Csv, "en")]
    [InlineData(ExportFormat.Xlsx, "ko")]
    public void Groups_and_who_may_work_a_duty_read_back_from_an_improvement(ExportFormat format, string language)
    {
        Duty[] duties =
        [
            new(MadeUp.Duty("1", "06:00", "14:00")) { Group = "갑", Groups = { "B", "갑" } }, new(MadeUp.Duty("2", "19:00", "08:00", 2)) { Group = "갑" },
            new(MadeUp.Duty("3", "07:00", "15:00", 1)) { Group = "B", Groups = { "B" } },
        ];
        var request = MadeUp.Evaluated(format, new() { Saturday = Saturday.Holiday }, duties);
        var first = request.Result.Groups[0];
        (request.Language, first.Before, first.Changes) = (language, first.Evaluation, new() { Cells = 2, Days = { 1, 4 }, FirstDayInUse = 2 });

        var read = Read(request.Bytes());

        Assert.Equal(duties.Select(Describe), read.Duties.Select(Describe));
        Assert.Equal(Saturday.Holiday, read.Depot.Saturday);
        Assert.Empty(read.Warnings);

        static string Describe(Duty duty) => $"{duty.Id} {duty.RestDays} {duty.Group} {duty.Groups}";
    }

    private static SolveResult Scored(ImportSheetResponse sheet) => MadeUp.Evaluated(ExportFormat.Csv, sheet.Depot, sheet.Duties).Result;

    private static ImportSheetResponse Again(ImportSheetResponse sheet, ExportFormat format, string language) =>
        Read(new ExportRosterRequest(MadeUp.Evaluated(format, sheet.Depot, sheet.Duties)) { Language = language }.Bytes());

    private static ImportSheetResponse Read(byte[] file) => SheetReader.Read(new() { FileName = "export", Content = ByteString.CopyFrom(file) });

    private static ImportSheetResponse Read(params string[] paths)
    {
        var files = Array.ConvertAll(paths, path => new SheetFile { FileName = Path.GetFileName(path), Content = ByteString.CopyFrom(File.ReadAllBytes(path)) });
        return SheetReader.Read(new() { FileName = files[0].FileName, Content = files[0].Content, DayTypes = { files[1..] } });
    }
}
