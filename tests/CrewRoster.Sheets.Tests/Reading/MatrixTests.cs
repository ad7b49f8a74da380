using CrewRoster.Sheets.Reading;
using CrewRoster.V1;
using static CrewRoster.Sheets.Tests.Reading.MadeUp;

namespace CrewRoster.Sheets.Tests.Reading;

public sealed class MatrixTests
{
    private const string Plain = ",C1,C2,C3\nC1,1,2.5,1/3\nC2,,1,4\nC3,,,1";
    private const string Upper = "2.5 1/3 4";

    [Theory]
    [InlineData(Plain)]
    [InlineData("rule;C1;C2;C3\r\nC1;1;2,5;1 / 3\r\nC2;0,4;1;4\r\nC3;3;1/4;1\r\n")]
    [InlineData("Expert one\n\n\tC1\tC2\tC3\nc1\t-\t２．５\t⅓\nc2\t\t-\t4\nc3")]
    [InlineData(",,C1,C2,C3,가중치\n,C2,,1,4,0.3\n,C1,1,2.5,=1/3,0.4\n,C3,,,1,0.3\n,합계,1,3.5,5.3")]
    public void A_matrix_is_read_in_any_form(string text)
    {
        var comparisons = MatrixReader.Read(Sheet("\uFEFF" + text, "utf-16"));

        Assert.Equal(["C1", "C2", "C3"], comparisons.RuleIds);
        Assert.Equal(Upper, UpperOf(Assert.Single(comparisons.Experts)));
    }

    [Fact]
    public void Experts_may_write_the_ids_in_another_letter_case() => Assert.Equal(
        ["3", "5"], MatrixReader.Read(Sheet(",C1,C2\nC1,1,3\nC2,,1"), Sheet(",c1,c2\nc1,1,5\nc2,,1")).Experts.Select(expert => expert.Rows[0].Cells[1]));

    [Fact]
    public void Experts_are_aligned_by_rule_across_files_and_blocks()
    {
        var experts = MatrixReader.Read(Sheet($"{Plain}\n\nSecond\n{Plain}"), Sheet(",C3,C2,C1\nC3,1,1/4,3\nC2,,1,2/5\nC1,,,1"))
            .Experts;

        Assert.Equal([Upper, Upper, "5/2 1/3 4/1"], experts.Select(UpperOf));
        Assert.Equal(["depot.csv #1", "depot.csv #2", "depot.csv"], experts.Select(expert => expert.Name));
    }

    [Fact]
    public void Each_worksheet_is_an_expert()
    {
        var comparisons = MatrixReader.Read(Workbook(book =>
        {
            book.Add("Notes", "Compare each pair");
            book.Add("A", Plain);
            book.Add("B", Plain).Cell("D2").SetValue(0.25).Style.NumberFormat.Format = "# ?/?";
        }));

        Assert.Equal([Upper, "2.5 0.25 4"], comparisons.Experts.Select(UpperOf));
        Assert.Equal("WORKSHEET_SKIPPED", Assert.Single(comparisons.Warnings).Code);
    }

    [Theory]
    [InlineData("03-Jan", "date")]
    [InlineData("01월 03일", "date")]
    [InlineData("1月3日", "date")]
    [InlineData("01. Mär", "date")]
    [InlineData("2027-01-03", "date")]
    [InlineData("46390", "date")]
    [InlineData("0", "not a positive")]
    [InlineData("-3", "not a positive")]
    [InlineData("1/0", "not a positive")]
    [InlineData("NaN", "not a positive")]
    [InlineData("", "missing")]
    public void A_bad_comparison_is_refused_by_cell(string written, string message)
    {
        var fault = Assert.Single(Refusal(Sheet(Plain.Replace("1/3", written, StringComparison.Ordinal))).Faults);

        Assert.Equal((2, "D (C1 against C3)"), (fault.Row, fault.Column));
        Assert.Contains(message, fault.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_date_cell_is_refused_with_advice() => Assert.Contains(
        "=1/3", Refusal(Workbook(book => book.Add("A", Plain).Cell("D2").Value = new DateTime(2027, 1, 3)))
            .Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("1,3\n1/3,1", "No comparison matrix")]
    [InlineData("1,3,5\n1/3,1,3\n1/5,1/3,1", "No comparison matrix")]
    [InlineData("1,1,1\n1,1,1\n1,1,1", "No comparison matrix")]
    [InlineData(",C1,C2,C3\nC1,1,2,3\nC2,,1,4", "column but no row")]
    [InlineData(",C1,C2,C3\nC1,1,2,3\nC9,,1,4\nC3,,,1", "No column has this rule")]
    [InlineData(",C1,C2,C3\nC1,1,2,3\nC2,,1,4\nC3,,,1\nC4", "No column has this rule")]
    [InlineData(",C1,C2,C2\nC1,1,2,3\nC2,,1,4", "two columns")]
    [InlineData(",C1,C2,C3\nC1,1,2,5,3\nC2,,1,4\nC3,,,1", "under no rule")]
    [InlineData(",C1,C2\nC1,1,2\nC2,,1", "differ in \"C3\"")]
    public void A_matrix_of_the_wrong_shape_is_refused(string text, string message) =>
        Assert.Contains(message, Refusal(Sheet(Plain), Sheet(text)).Message, StringComparison.Ordinal);

    private static SheetException Refusal(params ImportSheetRequest[] files) =>
        Assert.Throws<SheetException>(() => MatrixReader.Read(files));

    private static string UpperOf(ComparisonMatrix matrix) =>
        string.Join(' ', matrix.Rows.SelectMany((row, index) => row.Cells.Skip(index + 1)));
}
