using System.Text;
using Google.Protobuf;
using Google.Protobuf.WellKnownTypes;
using Google.Rpc;
using Grpc.Core;

namespace CrewRoster.Messages.Validation;

/// <summary>Errors in the form of Google's AIP 193: a stable reason, and details that a program can read.</summary>
internal static class RpcErrors
{
    public const string Domain = "crewroster";
    public const string InvalidReason = "INVALID_REQUEST";

    // Many clients drop trailers over 8 KB. The message travels twice, once percent-encoded, and the details as base64.
    private const int MessageBytes = 1000;
    private const int DetailBytes = 3900;

    public static RpcException Create(StatusCode code, string reason, string message, TimeSpan? retryAfter = null)
    {
        var info = new ErrorInfo { Reason = reason, Domain = Domain };
        return retryAfter is { } delay
            ? WithDetails(code, Shorten(message), info, new RetryInfo { RetryDelay = delay.ToDuration() })
            : WithDetails(code, Shorten(message), info);
    }

    public static RpcException Invalid(string field, string message) => Invalid([new Fault(field, message)]);

    /// <summary>INVALID_ARGUMENT with as many faults as fit. ErrorInfo's "faults" says how many there are in all.</summary>
    public static RpcException Invalid(IEnumerable<Fault> faults, int? total = null)
    {
        var all = faults.Select(fault => fault with { Message = Shorten(fault.Message) }).ToList();
        var count = total ?? all.Count;
        var listed = AsManyAsFit(all);
        var request = new BadRequest { FieldViolations = { listed.Select(ToViolation) } };
        var info = new ErrorInfo { Reason = InvalidReason, Domain = Domain, Metadata = { ["faults"] = $"{count}" } };
        return WithDetails(StatusCode.InvalidArgument, Summary(listed, count), info, request);
    }

    // Kinds of field take turns, so that a thousand faults of one kind hide no other.
    private static List<Fault> AsManyAsFit(List<Fault> faults)
    {
        var bytes = 0;
        var inTurn = faults.Index().GroupBy(fault => Faults.KindOf(fault.Item.Field))
            .SelectMany(kind => kind.Select((fault, turn) => (Fault: fault.Item, fault.Index, Turn: turn)))
            .OrderBy(entry => entry.Turn);
        return
        [
            .. inTurn.TakeWhile(entry => (bytes += ToViolation(entry.Fault).CalculateSize() + 3) <= DetailBytes)
                .OrderBy(entry => entry.Index).Select(entry => entry.Fault),
        ];
    }

    private static string Summary(List<Fault> faults, int count)
    {
        var bytes = 0;
        var shown = faults.Select(fault => $"{fault.Field}: {fault.Message}")
            .TakeWhile((line, i) => (bytes += line.EnumerateRunes().Sum(EncodedBytes) + 1) <= MessageBytes || i == 0).ToList();
        var more = count > shown.Count ? $" And {count - shown.Count} more; the details list {faults.Count} of all {count}." : "";
        return string.Join(' ', shown) + more;
    }

    private static string Shorten(string text)
    {
        var bytes = 0;
        var start = string.Concat(text.EnumerateRunes().TakeWhile(rune => (bytes += EncodedBytes(rune)) <= MessageBytes));
        return start.Length < text.Length ? start + "..." : text;
    }

    private static int EncodedBytes(Rune rune) => rune.Value is >= ' ' and <= '~' and not '%' ? 1 : 3 * rune.Utf8SequenceLength;

    private static BadRequest.Types.FieldViolation ToViolation(Fault fault) =>
        new() { Field = fault.Field, Description = fault.Message };

    private static RpcException WithDetails(StatusCode code, string message, params IMessage[] details) =>
        new Google.Rpc.Status { Code = (int)code, Message = message, Details = { details.Select(Any.Pack) } }.ToRpcException();
}
