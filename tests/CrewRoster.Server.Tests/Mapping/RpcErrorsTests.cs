using System.Text;
using CrewRoster.Messages.Mapping;
using CrewRoster.Messages.Validation;
using CrewRoster.Solvers;
using Google.Rpc;
using Grpc.Core;
using static CrewRoster.Server.Tests.Mapping.Requests;

namespace CrewRoster.Server.Tests.Mapping;

public class RpcErrorsTests
{
    [Theory]
    [InlineData("x")]
    [InlineData("다이아")]
    [InlineData("🚆%")]
    public void Thousands_of_faults_fit_in_the_trailers_and_hide_no_other_kind(string letters)
    {
        var request = Request("'options':{'threads':0}");
        var stem = string.Concat(Enumerable.Repeat(letters, 50));
        request.Duties.AddRange(Enumerable.Range(0, 1900).Select(i => new V1.Duty { Id = $"{stem}{i}" }));

        var error = Assert.Throws<RpcException>(() => RequestMapper.ToSolve(request, Solver.Refusal));

        var status = error.GetRpcStatus()!;
        var message = Encoding.UTF8.GetBytes(error.Status.Detail).Sum(unit => unit is > 126 or (byte)'%' ? 3 : 1);
        Assert.InRange(message + Convert.ToBase64String(error.Trailers.Single().ValueBytes).Length, 4000, 7900);
        Assert.Equal("3801", status.GetDetail<ErrorInfo>().Metadata["faults"]);
        Assert.EndsWith("of all 3801.", error.Status.Detail);
        Assert.Contains(status.GetDetail<BadRequest>().FieldViolations, violation => violation.Field == "options.threads");
    }

    [Fact]
    public void Control_characters_in_an_id_are_shown_as_text() =>
        Assert.Equal("\"a\\u001b[2J\\u000a\"", Core.Model.Words.Quote("a\u001b[2J\n"));

    [Fact]
    public void An_error_carries_its_reason_and_retry_hint()
    {
        var status = RpcErrors.Create(StatusCode.ResourceExhausted, "QUEUE_FULL", "Busy.", TimeSpan.FromSeconds(2)).GetRpcStatus()!;

        Assert.Equal(("QUEUE_FULL", 2), (status.GetDetail<ErrorInfo>().Reason, status.GetDetail<RetryInfo>().RetryDelay.Seconds));
    }
}
