using System.Text;
using CrewRoster.Sheets.Reading;
using CrewRoster.V1;

namespace CrewRoster.Sheets.Tests.Reading;

public sealed class JsonFileTests
{
    public const string Request = """
        // Comments and trailing commas are fine.
        {"duties": [{"id": "대03", "signOnMinute": 462, "sign_off_minute": "1222", "days": null},],
         "profile": {"rules": [{"id": "x", "weight": 1.5, "succession": {"pairs": [{"fromId": "a", "toId": "b"}]}}]},
         "options": {"method": "METHOD_GENETIC", "timeLimit": "5s", "seed": "1"}, "pins": {"sequences": [{"dutyIds": ["a"]}]}}
        """;

    [Theory]
    [InlineData("utf-8", "")]
    [InlineData("utf-8", "\uFEFF")]
    [InlineData("utf-16", "\uFEFF")]
    [InlineData("utf-16BE", "")]
    [InlineData("ks_c_5601-1987", "")]
    public void A_request_is_read_in_any_encoding(string encoding, string mark)
    {
        var request = JsonFileReader.Read<SolveRequest>(MadeUp.Sheet(mark + Request, encoding).Content.ToByteArray(), "r.json");

        Assert.Equal(new Duty { Id = "대03", SignOnMinute = 462, SignOffMinute = 1222 }, Assert.Single(request.Duties));
        Assert.Equal(
            (Method.Genetic, 5, 1.5), (request.Options.Method, request.Options.TimeLimit.Seconds, request.Profile.Rules[0].Weight));
    }

    [Fact]
    public void An_inferred_encoding_is_reported()
    {
        List<Warning> warnings = [];
        var bytes = Encoding.Latin1.GetBytes("{\"name\": \"Süd\"}");

        Assert.Equal("Süd", JsonFileReader.Read<PenaltyProfile>(bytes, "p.json", report: warnings.AddRange).Name);
        Assert.Equal("ENCODING_INFERRED", Assert.Single(warnings).Code);
    }

    [Fact]
    public void Every_fault_is_named_by_line_field_and_value()
    {
        var faults = Faults("""
            {"duties": [{"id": 412, "signOn": 1, "phone": "SECRET"},
                        {"id": "b", "signOnMinute": "7:42", "id": "c"}, 5],
             "profile": {"rules": [{"minRest": {}, "nightPair": {}}]}, "pins": {"forbidden": {}},
             "options": {"method": "genetic", "timeLimit": 5, "seed": -1}}
            """);

        Assert.Equal(
            [
                "1 duties[0].id 412", "1 duties[0].signOn ", "1 duties[0].phone ", "2 duties[1].signOnMinute 7:42",
                "2 duties[1].id ",
                "2 duties[2] 5", "3 profile.rules[0].nightPair ", "3 pins.forbidden {", "4 options.method genetic",
                "4 options.timeLimit 5", "4 options.seed -1",
            ],
            faults.Select(fault => $"{fault.Row} {fault.Column} {fault.Value}"));
        Assert.Equal(
            "r.json, line 1, field duties[0].signOn: A Duty has no such field. Did you mean signOnMinute?", $"{faults[1]}");
        Assert.Contains("\"METHOD_GENETIC\"", faults[8].Fix, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("{\r\"duties\": [\r{\"id\": \"a\" \"days\": 1}]}", 3)]
    [InlineData("{\n\"duties\": [", 2)]
    [InlineData("{}\n{}", 2)]
    [InlineData("[]", 1)]
    [InlineData("// nothing", 1)]
    [InlineData("{\"duties\": [{\"id\": \"\\ud800\"}]}", 1)]
    [InlineData("{\"duties\": [null]}", 1)]
    [InlineData(" ", null)]
    public void Broken_json_is_refused_by_line(string json, int? line) => Assert.Equal(line, Assert.Single(Faults(json)).Row);

    private static IReadOnlyList<SheetFault> Faults(string json) =>
        Assert.Throws<SheetException>(() => JsonFileReader.Read<SolveRequest>(Encoding.UTF8.GetBytes(json), "r.json")).Faults;
}
