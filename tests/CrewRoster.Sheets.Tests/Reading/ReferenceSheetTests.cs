using System.Globalization;
using CrewRoster.Sheets.Reading;
using CrewRoster.V1;

namespace CrewRoster.Sheets.Tests.Reading;

/// <summary>Real depots' sheets, which are not part of the repository.</summary>
public sealed class ReferenceSheetTests
{
    [SkippableTheory]
    [InlineData("sheets/ansim-days.tsv")]
    [InlineData("sheets/ansim-days-cp949.csv")]
    public void Ansim_gives_its_weekday_duties_and_day_types(string file)
    {
        var sheet = Read(file);

        Assert.Equal(42, sheet.Duties.Count);
        Assert.Equal(75, sheet.Duties.Sum(Cells));
        var (rest, from, to) =
            sheet.Duties.Zip([.. sheet.Duties.Skip(1), sheet.Duties[0]], (a, b) => (WorstRest(a, b), a.Id, b.Id)).Min(
            );
        Assert.Equal(("14:58", "11", "18"), (MadeUp.Time(rest), from, to));
        Assert.Equal(["COLUMNS_IGNORED", "NO_TIMES_ON_DAY_TYPE"], sheet.Codes());
        Assert.DoesNotMatch("이름|0000", sheet.ToString());
        Assert.All(sheet.Duties, duty => duty.DayTypes.Clear());
        Assert.Equal(Read("sheets/ansim-days.plain.csv").Duties, sheet.Duties);
    }

    [SkippableFact]
    public void Gyeongsan_is_refused_for_its_blank_standby()
    {
        var fault = Assert.Single(MadeUp.Faults(Open("sheets/gyeongsan-days-blank-standby.tsv")));

        Assert.Equal((40, "C (id)", "대04"), (fault.Row, fault.Column, fault.Value));
    }

    [SkippableTheory]
    [InlineData("sheets/saemaul-columns.csv", "made/paper-saemaul-11.csv")]
    [InlineData("sheets/no-header-past-midnight.csv", "sheets/no-header-past-midnight.plain.csv")]
    public void A_form_gives_the_duties_of_its_plain_file(string form, string plain) =>
        Assert.Equal(Read(plain).Duties, Read(form).Duties);

    [SkippableTheory]
    [InlineData("made")]
    [InlineData("real")]
    public void Plain_lists_are_read_whole_and_without_warnings(string folder)
    {
        var files = Directory.GetFiles(Repo.Shared($"data/{folder}"))
            .Where(path => !path.EndsWith(".daytypes.csv", StringComparison.Ordinal));

        Assert.NotEmpty(files);
        Assert.All(files, path =>
        {
            var sheet = SheetReader.Read(MadeUp.Sheet(InputFile.Read(path)));
            var rows = File.ReadLines(path).Skip(1).Select(line => line.Split(','));
            Assert.Equal(
                rows.Select(
                    row => (row[0], (int)TimeSpan.Parse(row[1], CultureInfo.InvariantCulture).TotalMinutes, row[3] != "", row[6])),
                sheet.Duties.Select(duty => (duty.Id, duty.SignOnMinute, duty.HasWorkMinutes, $"{duty.RestDays}")));
            Assert.Empty(sheet.Warnings);
        });
    }

    [SkippableFact]
    public void Sinjeong_takes_its_day_types_from_a_second_sheet()
    {
        var request = Open("real/sinjeong-main.csv");
        request.DayTypes.Add(new SheetFile { Content = Open("real/sinjeong-main.daytypes.csv").Content });
        var sheet = SheetReader.Read(request);

        // 158 rows, less 35 that repeat the weekday times.
        Assert.Equal(123, sheet.Duties.Sum(duty => duty.DayTypes.Count));
        Assert.Equal(["26", "27", "28", "29"], sheet.Duties.Where(duty => duty.DayTypes.Any(times => times.NotRunning)).Select(duty => duty.Id).Order());
        Assert.Equal(["평평", "평휴", "휴평", "휴휴"], sheet.Duties[1].DayTypes.Select(times => times.DayType));
    }

    [SkippableTheory]
    [InlineData("oslo-r26", 57, 342)]
    [InlineData("sydney-mount-victoria", 2, 64)]
    [InlineData("dublin-bus", 2, 22)]
    [InlineData("dublin-bus-86", 1, 86)]
    public void A_week_roster_is_read_whole(string name, int groups, int weeks)
    {
        var sheet = Read($"weeks/real/{name}.csv");

        var rows = File.ReadLines(Repo.Shared($"data/weeks/real/{name}.csv")).Skip(1).Where(row => !row.EndsWith(",R,,", StringComparison.Ordinal));
        Assert.Equal(rows, sheet.Duties.Select(Forms.PlainRow));
        Assert.Equal((groups, weeks), (sheet.Depot.Grids.Count, sheet.Depot.Grids.Sum(grid => grid.Weeks)));
    }

    [SkippableFact]
    public void The_papers_matrix_is_read_as_an_upper_triangle()
    {
        var comparisons = MatrixReader.Read(Open("paper-table1.csv"));

        Assert.Equal(Enumerable.Range(1, 10).Select(number => $"C{number}"), comparisons.RuleIds);
        Assert.Equal(["", "1", "2.84439141"], Assert.Single(comparisons.Experts).Rows[1].Cells.Take(3));
    }

    private static int Cells(Duty duty) => (duty.HasDays ? duty.Days : ((duty.SignOffMinute - 1) / 1440) + 1) + duty.RestDays;

    private static int WorstRest(Duty a, Duty b) => (Cells(a) * 1440)
        + b.DayTypes.Where(times => !times.NotRunning).Select(times => times.SignOnMinute).Append(b.SignOnMinute).Min()
        - a.DayTypes.Select(times => times.SignOffMinute).Append(a.SignOffMinute).Max();

    private static ImportSheetRequest Open(string file) => MadeUp.Sheet(InputFile.Read(Repo.Shared($"data/{file}")));

    private static ImportSheetResponse Read(string file) => SheetReader.Read(Open(file));
}
