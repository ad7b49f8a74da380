using CrewRoster.Server;
using CrewRoster.Server.Local;
using CrewRoster.V1;
using Grpc.Core;
using Microsoft.Extensions.Hosting;

namespace CrewRoster.Cli.Client;

/// <summary>The gRPC clients of a server elsewhere, or of the same services in this process.</summary>
internal sealed class Connection : IAsyncDisposable
{
    private static readonly TimeSpan CallLimit = TimeSpan.FromSeconds(60);

    private readonly CallInvoker _calls;
    private readonly CancellationToken _interrupt;
    private readonly IDisposable[] _owned;

    private Connection(CallInvoker calls, CancellationToken interrupt, params IDisposable[] owned) =>
        (_calls, _interrupt, _owned) = (calls, interrupt, owned);

    public RosterService.RosterServiceClient Rosters => new(_calls);

    public JobService.JobServiceClient Jobs => new(_calls);

    /// <summary>Options for a call that should answer at once.</summary>
    public CallOptions Brief => new(deadline: DateTime.UtcNow + CallLimit, cancellationToken: _interrupt);

    private ServerAddress? Address { get; init; }

    private IHostApplicationLifetime? OwnServer { get; init; }

    public static Connection To(ServerAddress address, CancellationToken interrupt)
    {
        var channel = address.OpenChannel();
        return new(channel.CreateCallInvoker(), interrupt, channel) { Address = address };
    }

    public static Connection Local(CancellationToken interrupt)
    {
        var server = new LocalServer();
        return new(server.Calls, interrupt, server) { OwnServer = server };
    }

    /// <summary>A whole server on a loopback port. It is slow to start, but exports a server's spans and metrics.</summary>
    public static Connection Hosted(CancellationToken interrupt)
    {
        var server = ServerHost.BuildEmbedded();
        server.Start();
        var channel = new ServerAddress(new Uri(server.Urls.Single())).OpenChannel();
        return new(channel.CreateCallInvoker(), interrupt, channel, server) { OwnServer = server.Lifetime };
    }

    /// <summary>Makes calls, and turns their failure into a message and an exit code.</summary>
    /// <param name="request">The request, if any, whose duties and flags a refusal should name.</param>
    public async Task<T> CallAsync<T>(Func<Connection, Task<T>> calls, SolveRequest? request = null)
    {
        try
        {
            return await calls(this);
        }
        catch (RpcException e)
        {
            _interrupt.ThrowIfCancellationRequested();
            throw Explain(e, request);
        }
    }

    /// <summary>Stops this process's server, which ends its solve with a whole result. False if the server is elsewhere.</summary>
    public bool TryStop()
    {
        OwnServer?.StopApplication();
        return OwnServer is not null;
    }

    /// <summary>Reads a stream to its end. An interrupt stops a server of our own, which then sends its best, and hangs up on any other.</summary>
    public async Task ReadAsync<T>(Func<CancellationToken, AsyncServerStreamingCall<T>> start, Action<T> read, CancellationToken interrupt)
    {
        using var hangUp = new CancellationTokenSource();
        using var call = start(hangUp.Token);
        using var onInterrupt = interrupt.Register(() =>
        {
            if (!TryStop())
            {
                hangUp.Cancel();
            }
        });

        await foreach (var message in call.ResponseStream.ReadAllAsync(CancellationToken.None))
        {
            read(message);
        }
    }

    public CommandException Explain(RpcException failure, SolveRequest? request = null) =>
        RpcFailure.Explain(failure, Address ?? new ServerAddress(new Uri("local://crewroster")), request);

    public ValueTask DisposeAsync()
    {
        Array.ForEach(_owned, owned => owned.Dispose());
        return ValueTask.CompletedTask;
    }
}
