using System.Text.RegularExpressions;
using CrewRoster.Reports;
using CrewRoster.Reports.Report;
using CrewRoster.Reports.Tables;
using CrewRoster.Reports.Tests.Support;
using CrewRoster.V1;

namespace CrewRoster.Reports.Tests;

public sealed partial class ReportExportTests
{
    [Fact]
    public void Markup_escapes_strings_and_keeps_markup() =>
        Assert.Equal(
            "<p>&lt;b&gt;&quot;&amp;대 <i>1.5</i></p>", Html.Of($"<p>{"<b>\"&대\u202E"}{Html.Of($"<i>{1.5}</i>")}</p>").ToString());

    [Fact]
    public void An_evaluation_shows_its_days_and_no_search()
    {
        var text = Shown(MadeUp.Small(ExportFormat.Html));

        Assert.Contains(
            "Not legal: a hard rule is broken Penalty 5,056.30 Crews (days) 6 Duties 3 Rest days 2 Hard violations 1", text);
        Assert.Contains(
            "1 0412 06:00–15:00 9:00 28:30 C6 2 =1+1 19:30–09:10+1 10:00 47:50 3 ~ 4 S rest day 5 대03 09:00–18:00 9:00 36:00 C11", text);
        Assert.DoesNotContain("Convergence", text);
        Assert.DoesNotContain("efore", text);
    }

    [Theory]
    [InlineData(
        "en", "Penalty before 1,037.94 Penalty after 518.97 Lower bound 467.07 Gap 10.0%", "Strain Before After", "lower bound")]
    [InlineData("ko", "개선 전 벌점 1,037.94 개선 후 벌점 518.97 하한 467.07", "근무 부담 개선 전 개선 후", "수렴 곡선")]
    public void An_improvement_shows_before_after_and_the_search(string language, params string[] parts)
    {
        var text = Shown(MadeUp.Improved(3, language));

        Assert.All(parts, part => Assert.Contains(part, text));
    }

    [Fact]
    public void The_curve_and_the_bound_are_drawn_to_scale()
    {
        var request = MadeUp.Improved(3);
        (request.Result.Convergence[0].BestPenalty, request.Result.Convergence[1].BestPenalty) = (1000, 500);
        (request.Result.Evaluation.Penalty, request.Result.LowerBound) = (500, 250);

        Assert.Contains("""<path class="best" d="M50 8H227V56H286V56"/>""", request.Text());
        Assert.Contains("""<path class="bound" d="M50 104H286V80"/>""", request.Text());
    }

    [Theory]
    [InlineData(0, 0, 0)]
    [InlineData(5, 5, 5)]
    [InlineData(1e18, 0.01, 0)]
    [InlineData(1e18, 1e18, 1e18)]
    [InlineData(1, 100, 1e18)]
    public void Any_history_gives_a_finite_curve(double first, double last, double bound)
    {
        var request = MadeUp.Small(ExportFormat.Html);
        (request.Result.Evaluation.Penalty, request.Result.LowerBound) = (last, bound);
        request.Result.Convergence.Add(new ConvergencePoint { BestPenalty = first });

        Assert.Contains("class=\"best\"", request.Text());
        Assert.DoesNotMatch(@"NaN|Infinity|[MHV ]-?\d{4,}[HV""]", request.Text());
    }

    [Fact]
    public void A_flood_of_violations_is_cut_short_but_keeps_the_hard_ones()
    {
        var request = MadeUp.Small(ExportFormat.Html);
        request.Result.Evaluation.Violations.Add(Enumerable.Repeat(request.Result.Evaluation.Violations[0], 10_005));

        var text = Shown(request);

        Assert.Contains("C11 needs 13:00", text);
        Assert.Contains("7 more are not listed.", text);
    }

    [Fact]
    public void Every_kind_of_rule_has_a_caption() => Assert.All(
        Rule.Descriptor.Oneofs.Single(oneof => oneof.Name == "kind").Fields,
        kind => Assert.NotEmpty(RuleCaptions.Of(kind.Name, new Wording("en"))));

    private static string Shown(ExportRosterRequest request) =>
        System.Net.WebUtility.HtmlDecode(Tags().Replace(request.Text(), " "));

    [GeneratedRegex(@"(\s*(<style>[^<]*|<[^>]*>))+\s*")]
    private static partial Regex Tags();
}
