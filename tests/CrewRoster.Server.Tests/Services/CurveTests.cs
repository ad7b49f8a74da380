using CrewRoster.Messages.Mapping.Curves;
using CrewRoster.Server.Local;
using CrewRoster.Server.Tests.Mapping;
using CrewRoster.Server.Tests.Support;
using CrewRoster.Solvers;
using CrewRoster.V1;
using Grpc.Core;
using static CrewRoster.Server.Tests.Mapping.Requests;

namespace CrewRoster.Server.Tests.Services;

public sealed class CurveTests : IDisposable
{
    // Six duties fill eight days. Each of the two overnights needs a rest day after it, so ten crews are the fewest.
    private readonly SolveRequest request = GroupedRequests.Depot(6);
    private readonly LocalServer server = new();

    public CurveTests() => request.Profile = Json<PenaltyProfile>("""
        'rules':[{'id':'rest','hard':true,'weight':1,'restAfterOvernight':{'days':1}},{'id':'long','weight':50,'longRest':{'marginMinutes':900}}]
        """);

    [Fact]
    public async Task Each_point_is_the_best_legal_roster_for_its_crews()
    {
        var (result, streamed) = await CurveAsync(7, 12);

        Assert.Equal([true, true, true, false, false, false], result.Points.Select(point => point.NoneLegal));
        Assert.Equal("TOO_FEW_CREWS", result.Points[0].Result.Reason.Code);
        Assert.Equal((10, true, StopReason.Proven), (result.FewestLegalCrews, result.FewerProvenImpossible, result.StopReason));
        Assert.Equal(result.Points[^1], streamed.Last(point => point.Crews == 12));
        Assert.All(result.Points.Skip(3), point =>
        {
            var alone = new SolveRequest(request) { RestDays = new() { Crews = point.Crews } };
            alone.Options.RequireLegal = true;
            Assert.Equal((point.Crews, alone.Solved().Evaluation.Penalty), (point.Result.Evaluation.Crews, point.Result.Evaluation.Penalty));
            Assert.Equal(point.Result.Evaluation.Totals.PaidMinutes * 7.0 / point.Crews, point.PaidMinutesAWeek, 0.5);
        });
    }

    [Theory]
    [InlineData(10, true)]
    [InlineData(11, false)]
    public async Task Fewer_is_impossible_only_if_that_is_proven_below_the_range_too(int fewest, bool proven)
    {
        var (result, _) = await CurveAsync(fewest, 11);

        Assert.Equal((fewest, proven), (result.FewestLegalCrews, result.FewerProvenImpossible));
    }

    [Fact]
    public async Task A_week_rosters_points_are_grids_of_so_many_weeks()
    {
        var weekdays = GroupedRequests.Weekdays(perDay: 2);

        var (result, _) = await CurveAsync(1, 3, weekdays);

        Assert.Equal("TOO_FEW_WEEKS", result.Points[0].Result.Reason.Code);
        Assert.Equal([2, 3], result.Points.Skip(1).Select(point => point.Result.Roster.Weeks));
    }

    [Theory]
    [InlineData("'fewest':9,'most':8", "most", "give 9 to")]
    [InlineData("'fewest':9,'most':90", "most", "The range has 82 points")]
    [InlineData("'fewest':9,'most':10,'inWeeks':true", "in_weeks", "Only a week roster")]
    [InlineData("'fewest':9,'most':10,'request':{'improve':true}", "improve", "has no curve")]
    [InlineData("'fewest':9,'most':10,'request':{'restDays':{'crews':9}}", "rest_days.crews", "range gives its sizes")]
    public void What_has_no_curve_is_refused(string fields, string field, string words)
    {
        var curve = new CurveRequest { Request = request };
        curve.MergeFrom(Json<CurveRequest>(fields));

        AssertRefused(field, words, () => _ = new CheckedCurve(curve, Solver.Refusal));
    }

    public void Dispose() => server.Dispose();

    private async Task<(CurveResult Result, List<CurvePoint> Streamed)> CurveAsync(int fewest, int most, SolveRequest? of = null)
    {
        using var call = new RosterService.RosterServiceClient(server.Calls).Curve(new() { Request = of ?? request, Fewest = fewest, Most = most });
        var messages = await call.ResponseStream.ReadAllAsync().ToListAsync().AsTask().WaitAsync(Patience.Limit);
        return (messages[^1].Result, [.. messages.Select(message => message.Point).OfType<CurvePoint>()]);
    }
}
