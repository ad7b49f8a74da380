using System.Text;
using CrewRoster.Messages.Mapping;
using CrewRoster.Messages.Validation;
using CrewRoster.Sheets.Reading;
using CrewRoster.V1;
using Google.Protobuf;
using static CrewRoster.Sheets.Tests.Reading.MadeUp;

namespace CrewRoster.Sheets.Tests.Reading;

/// <summary>Whatever is done to a valid file, the outcome is sound duties or a refusal that says what to do.</summary>
public sealed class MutationTests
{
    private const string Days = """
        교번표
        순번,이름,다이아,평일,,,휴일,
        ,,,출근,퇴근,근무시간,출근,퇴근
        1,가,32,오후 7:39,10:06,8.5,20:13,10:37
        2,나,32~,,,,,
        3,다,휴1,,,,,
        4,라,대03,0900,18:00,9:00,S4,
        """;

    private const string Matrix = ",C1,C2,C3\nC1,1,2.5,1/3\nC2,,1,4\nC3,,,1";

    private static readonly byte[][] Pieces =
    [
        .. """
            , ; " ' ~ S - 0 9 99999999999 : . / < > { } [ ] \ \ud800 24:00 167:59 1e999 PM id 출근 합계 휴 ２ ٣ kind day_type 9999-99-99 Sun R 운휴 明 group
            """.Split(' ').Concat(["\n", "\r", "\t", " ", "\0", ""]).Select(Encoding.UTF8.GetBytes),
    ];

    [Theory]
    [InlineData(Days, "utf-8")]
    [InlineData(Days, "ks_c_5601-1987")]
    [InlineData(Days, "utf-16")]
    [InlineData("id;sign_on;sign_off;work;night;paid;days;rest_days\n1;6:00;15:00;8,5;0;9;1;2\n"
        + "2;2027-01-04 19:00;2027-01-05 8:00;;;;;", "utf-8")]
    [InlineData("순서,1,2\n다이아,32,~\n출근,19:00,\n퇴근,8:00,\n순서,3,4\n다이아,S,7\n출근,,6:00\n퇴근,,15:00", "utf-8")]
    [InlineData("A1,06:10,14:40\n公休,,\n0412,5:28,24:42", "shift_jis")]
    [InlineData("id,day_type,sign_on,sign_off\n7,평일,6:00,15:00\n7,휴일,7:00,14:00", "utf-8")]
    public void Of_a_text_sheet(string text, string encoding) =>
        Check(600, random => Sheet(Mutate(Sheet(text, encoding).Content.ToByteArray(), random)), ReadSound);

    [Theory]
    [InlineData(null)]
    [InlineData(RawWorkbook.SheetPart)]
    [InlineData("xl/sharedStrings.xml")]
    [InlineData("xl/styles.xml")]
    [InlineData("xl/workbook.xml")]
    [InlineData("xl/_rels/workbook.xml.rels")]
    [InlineData("[Content_Types].xml")]
    public void Of_a_workbook_or_a_part_of_it(string? part)
    {
        var valid = Workbook(book =>
        {
            var sheet = book.Add("A", Days);
            sheet.Range("C2:C3").Merge();
            sheet.Cell("E4").SetValue(34.1 / 24).Style.NumberFormat.Format = "[h]:mm";
            sheet.Cell("C4").SetValue(32).Style.NumberFormat.Format = "000";
        });

        Check(
            150,
            random => part is null
                ? Sheet(Mutate(valid.Content.ToByteArray(), random))
                : RawWorkbook.Edit(valid, part, xml => Mutate(xml, random)),
            ReadSound);
    }

    [Theory]
    [InlineData("days", "legs-across")]
    [InlineData("days", "legs-in-blocks")]
    [InlineData("days", "route-text")]
    [InlineData("days", "one-cell-open")]
    [InlineData("days", "side-by-side")]
    [InlineData("days", "stay-master")]
    [InlineData("days", "day-pairs-japanese")]
    [InlineData("days", "ids-by-day-type")]
    [InlineData("days", "order-only")]
    [InlineData("days", "old-xls")]
    [InlineData("weeks", "on-off-turn")]
    [InlineData("weeks", "fortnight")]
    [InlineData("weeks", "timeskjema")]
    [InlineData("weeks", "days-run")]
    public void Of_a_form_or_a_file_that_goes_with_it(string kind, string name)
    {
        var valid = Forms.Request(kind, name);
        Check(
            60,
            random =>
            {
                var request = valid.Clone();
                var other = random.Next(2) == 0 ? request.Order ?? request.DayTypes.FirstOrDefault() : null;
                var mutant = ByteString.CopyFrom(Mutate((other?.Content ?? request.Content).ToByteArray(), random));
                _ = other is null ? request.Content = mutant : other.Content = mutant;
                return request;
            },
            ReadSound);
    }

    [Fact]
    public void Of_a_matrix() => Check(1000, random => Sheet(Mutate(Encoding.UTF8.GetBytes(Matrix), random)), file =>
    {
        var comparisons = MatrixReader.Read(file);
        Assert.All(
            comparisons.Experts.SelectMany(expert => expert.Rows), row => Assert.Equal(comparisons.RuleIds.Count, row.Cells.Count));
    });

    [Fact]
    public void Of_a_request() => Check(
        1000,
        random => Sheet(Mutate(Encoding.UTF8.GetBytes(JsonFileTests.Request), random)),
        file => JsonFileReader.Read<SolveRequest>(file.Content.ToByteArray(), file.FileName));

    private static void Check(int seeds, Func<Random, ImportSheetRequest> mutant, Action<ImportSheetRequest> read)
    {
        var outcomes = Enumerable.Range(0, seeds)
            .Select(seed => (Seed: seed, Error: Record.Exception(() => read(mutant(new Random(seed)))))).ToList();

        Assert.All(outcomes, outcome => Assert.True(outcome.Error is null or SheetException, $"{outcome}"));
        Assert.Contains(outcomes, outcome => outcome.Error is null);
        Assert.Contains(outcomes, outcome => outcome.Error is SheetException);
        var faults = outcomes.SelectMany(outcome => (outcome.Error as SheetException)?.Faults ?? []);
        Assert.All(faults, fault => Assert.True(fault.Fix.Length > 0 && !$"{fault}".Any(char.IsControl)));
    }

    private static void ReadSound(ImportSheetRequest file)
    {
        var (sheet, faults) = (SheetReader.Read(file), new Faults());

        DutyMapper.Read(sheet.Duties, sheet.Depot, faults);

        Assert.Empty(faults.Kept);
    }

    private static byte[] Mutate(byte[] bytes, Random random)
    {
        for (var edits = random.Next(1, 4); edits > 0 && bytes.Length > 0; edits--)
        {
            var at = random.Next(bytes.Length);
            var end = Math.Min(bytes.Length, at + random.Next(12));
            bytes = random.Next(10) switch
            {
                0 => bytes[..at],
                1 => [.. bytes[..at], .. bytes[end..]],
                2 => [.. bytes[..end], .. bytes[at..]],
                3 => [.. bytes[..at], (byte)random.Next(256), .. bytes[(at + 1)..]],
                4 or 5 => [.. bytes[..at], (byte)random.Next('0', '9' + 1), .. bytes[(at + 1)..]],
                _ => [.. bytes[..at], .. Pieces[random.Next(Pieces.Length)], .. bytes[(at + random.Next(2))..]],
            };
        }

        return bytes;
    }
}
