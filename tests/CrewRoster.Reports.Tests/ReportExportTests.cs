using CrewRoster.Core.Text;
using CrewRoster.Reports.Pages;
using CrewRoster.Reports.Tests.Support;
using CrewRoster.V1;

namespace CrewRoster.Reports.Tests;

public sealed class ReportExportTests
{
    [Fact]
    public void Markup_escapes_strings_and_keeps_markup() =>
        Assert.Equal(
            "<p>&lt;b&gt;&quot;&amp;대 <i>1.5</i></p>", Html.Of($"<p>{"<b>\"&대\u202E"}{Html.Of($"<i>{1.5}</i>")}</p>").ToString());

    [Fact]
    public void An_evaluation_shows_its_days_and_no_search()
    {
        var text = MadeUp.Small(ExportFormat.Html).PageText();

        Assert.Contains("Not legal: a hard rule is broken Penalty 5056.30 Crews 6 3 duties in 6 days", text);
        Assert.Contains(
            "1 0412 day 06:00 15:00 9:00 28:30 C6 2 =1+1 overnight 19:30 09:10+1 10:00 47:50 3 ~ 4 S 5 대03 day-standby 09:00 18:00 9:00 36:00 C11",
            text);
        Assert.DoesNotContain("Convergence", text);
        Assert.DoesNotContain("efore", text);
    }

    [Theory]
    [InlineData("en", "Penalty 518.97 against 1037.94 for the roster in use (50.0% lower)", "Bound 467.07 gap 10.00%", "Strain Before After", "lower bound")]
    [InlineData("ko", "벌점 518.97 현행 교번표는 1037.94 (50.0% 감소)", "하한 467.07", "근무 부담 개선 전 개선 후", "수렴 곡선")]
    public void An_improvement_shows_before_after_and_the_search(string language, params string[] parts)
    {
        var text = MadeUp.Improved(3, language).PageText();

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

        var text = request.PageText();

        Assert.Contains("C11 needs 13:00", text);
        Assert.Contains("7 more are not listed.", text);
    }

    [Fact]
    public void Every_kind_of_rule_has_a_caption() => Assert.All(
        Rule.Descriptor.Oneofs.Single(oneof => oneof.Name == "kind").Fields,
        kind => Assert.All(Language.All, language => Assert.Contains("kind." + kind.Name, language.Sentences)));
}
