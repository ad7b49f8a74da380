using CrewRoster.Server.Hosting;
using Google.Protobuf;
using Grpc.Core;

namespace CrewRoster.Server.Local;

/// <summary>Takes a generated client's calls straight to the methods bound to it. As over a wire, each side has its own messages.</summary>
internal sealed class LocalCalls : CallInvoker
{
    private readonly Methods methods = new();

    public ServiceBinderBase Binder => methods;

    public override TResponse BlockingUnaryCall<TRequest, TResponse>(
        Method<TRequest, TResponse> method, string? host, CallOptions options, TRequest request) =>
        AsyncUnaryCall(method, host, options, request).GetAwaiter().GetResult();

    public override AsyncUnaryCall<TResponse> AsyncUnaryCall<TRequest, TResponse>(
        Method<TRequest, TResponse> method, string? host, CallOptions options, TRequest request)
    {
        var call = new LocalCall(method.FullName, options);
        var response = call.RunAsync(async () =>
            Copy(await methods.Find<UnaryServerMethod<TRequest, TResponse>>(method)(Receive(request), call)));
        return new(response, call.Headers, () => call.Status, () => call.ResponseTrailers, call.Dispose);
    }

    public override AsyncServerStreamingCall<TResponse> AsyncServerStreamingCall<TRequest, TResponse>(
        Method<TRequest, TResponse> method, string? host, CallOptions options, TRequest request)
    {
        var call = new LocalCall(method.FullName, options);
        var stream = new LocalStream<TResponse>(call.CancellationToken);
        stream.EndWith(call.RunAsync(async () =>
        {
            await methods.Find<ServerStreamingServerMethod<TRequest, TResponse>>(method)(Receive(request), stream, call);
            return stream;
        }));
        return new(stream, call.Headers, () => call.Status, () => call.ResponseTrailers, call.Dispose);
    }

    public override AsyncClientStreamingCall<TRequest, TResponse> AsyncClientStreamingCall<TRequest, TResponse>(
        Method<TRequest, TResponse> method, string? host, CallOptions options) => throw Unimplemented(method);

    public override AsyncDuplexStreamingCall<TRequest, TResponse> AsyncDuplexStreamingCall<TRequest, TResponse>(
        Method<TRequest, TResponse> method, string? host, CallOptions options) => throw Unimplemented(method);

    public static T Copy<T>(T message) => ((IDeepCloneable<T>)message!).Clone();

    private static T Receive<T>(T request) => ((IMessage)request!).CalculateSize() <= Transport.MaxRequestBytes
        ? Copy(request)
        : throw new RpcException(new Status(StatusCode.ResourceExhausted, "The request exceeds the maximum message size."));

    private static RpcException Unimplemented(IMethod method) =>
        new(new Status(StatusCode.Unimplemented, $"{method.FullName} needs a running server."));

    private sealed class Methods : ServiceBinderBase
    {
        private readonly Dictionary<string, Delegate?> byName = [];

        public T Find<T>(IMethod method)
            where T : Delegate => byName.GetValueOrDefault(method.FullName) as T ?? throw Unimplemented(method);

        public override void AddMethod<TRequest, TResponse>(
            Method<TRequest, TResponse> method, UnaryServerMethod<TRequest, TResponse>? handler) =>
            byName.Add(method.FullName, handler);

        public override void AddMethod<TRequest, TResponse>(
            Method<TRequest, TResponse> method, ServerStreamingServerMethod<TRequest, TResponse>? handler) =>
            byName.Add(method.FullName, handler);
    }
}
