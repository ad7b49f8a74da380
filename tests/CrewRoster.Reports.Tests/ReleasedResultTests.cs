using System.Text.Json.Nodes;
using CrewRoster.Reports.Tests.Support;
using CrewRoster.V1;

namespace CrewRoster.Reports.Tests;

/// <summary>The results that version 1.0 stored have no codes, rhythm, classes or changes.</summary>
public sealed class ReleasedResultTests
{
    public static TheoryData<ExportFormat> Formats => [.. Enum.GetValues<ExportFormat>().Skip(1)];

    private static IEnumerable<ExportRosterRequest> Stored =>
        from stored in JsonNode.Parse(File.ReadAllText(Repo.PathOf("tests/released/jobs.json")))!["sqlite"]!.AsArray()
        let job = Job.Parser.ParseJson(stored!.ToJsonString())
        where job.Result is not null
        select new ExportRosterRequest(MadeUp.Request(ExportFormat.Html, job.Request.Duties)) { Result = job.Result, Language = "ko" };

    [Theory]
    [MemberData(nameof(Formats))]
    public void Each_is_written_in_every_format(ExportFormat format) =>
        Assert.Equal(2, Stored.Count(request => new ExportRosterRequest(request) { Format = format }.Bytes().Length > 500));

    [Fact]
    public void Its_page_keeps_its_own_sentences_and_claims_no_rhythm()
    {
        var request = Stored.First();

        var text = request.PageText();

        Assert.Contains(request.Result.Evaluation.Violations[0].Message, text);
        Assert.Contains("최단 휴양시간", text);
        Assert.DoesNotContain("근무 리듬", text);
    }
}
