using CrewRoster.Messages.Mapping;
using CrewRoster.Messages.Validation;
using CrewRoster.Solvers;
using CrewRoster.V1;
using Google.Protobuf;
using Grpc.Core;

namespace CrewRoster.Server.Tests.Mapping;

/// <summary>Requests written as JSON, and the faults that they are refused with.</summary>
internal static class Requests
{
    /// <summary>Made-up day duties a, b, c and d, with a rest day after b and after d, merged with the given fields.</summary>
    public static SolveRequest Request(string fields = "")
    {
        var request = Json<SolveRequest>(fields);
        request.Duties.AddRange("abcd".Select((id, i) =>
            new Duty { Id = $"{id}", SignOnMinute = 540, SignOffMinute = 1020 + i, RestDays = i % 2 }));
        return request;
    }

    public static T Json<T>(string fields)
        where T : IMessage, new() => JsonParser.Default.Parse<T>($"{{{fields.Replace('\'', '"')}}}");

    public static CheckedSolve Checked(string fields = "") => RequestMapper.ToSolve(Request(fields), Solver.Refusal);

    /// <summary>The problem of a depot that is one group.</summary>
    public static Core.Model.Problem Only(this CheckedSolve solve) => Assert.Single(solve.Problem.Groups).Problem;

    public static Core.Model.Roster AsRoster(this IEnumerable<Core.Model.Link> links) => Core.Model.Roster.Of(links);

    public static List<Fault> FaultsOf(Action call)
    {
        var error = Assert.Throws<RpcException>(call);
        Assert.Equal(StatusCode.InvalidArgument, error.StatusCode);
        return [.. error.GetRpcStatus()!.GetDetail<Google.Rpc.BadRequest>().FieldViolations.Select(v => new Fault(v.Field, v.Description))];
    }

    public static void AssertRefused(string field, string words, Action call)
    {
        var fault = Assert.Single(FaultsOf(call));
        Assert.Equal(field, fault.Field);
        Assert.Contains(words, fault.Message);
    }
}
