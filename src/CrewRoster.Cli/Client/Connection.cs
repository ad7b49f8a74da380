using CrewRoster.Server;
using CrewRoster.V1;
using Grpc.Core;
using Grpc.Net.Client;
using Microsoft.AspNetCore.Builder;

namespace CrewRoster.Cli.Client;

/// <summary>The gRPC channel to a server elsewhere, or to one hosted in this process.</summary>
internal sealed class Connection : IAsyncDisposable
{
    private static readonly TimeSpan CallLimit = TimeSpan.FromSeconds(60);

    private readonly Task<WebApplication>? _local;
    private readonly CancellationToken _interrupt;
    private ServerAddress? _address;
    private GrpcChannel? _channel;

    private Connection(ServerAddress? address, Task<WebApplication>? local, CancellationToken interrupt) =>
        (_address, _local, _interrupt) = (address, local, interrupt);

    public RosterService.RosterServiceClient Rosters => new(_channel);

    public JobService.JobServiceClient Jobs => new(_channel);

    /// <summary>Options for a call that should answer at once.</summary>
    public CallOptions Brief => new(deadline: DateTime.UtcNow + CallLimit, cancellationToken: _interrupt);

    public static Connection To(ServerAddress address, CancellationToken interrupt) => new(address, null, interrupt);

    public static Connection Local(CancellationToken interrupt) => new(null, Task.Run(HostAsync, CancellationToken.None), interrupt);

    /// <summary>Makes calls, and turns their failure into a message and an exit code.</summary>
    /// <param name="request">The request, if any, whose duties and flags a refusal should name.</param>
    public async Task<T> CallAsync<T>(Func<Connection, Task<T>> calls, SolveRequest? request = null)
    {
        _address ??= new ServerAddress(new Uri((await _local!).Urls.Single()));
        _channel ??= _address.OpenChannel();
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

    /// <summary>Stops the hosted server, which ends its solve with a whole result. False if the server is elsewhere.</summary>
    public bool TryStop()
    {
        _local?.Result.Lifetime.StopApplication();
        return _local is not null;
    }

    public CommandException Explain(RpcException failure, SolveRequest? request = null) =>
        RpcFailure.Explain(failure, _address!, request);

    public async ValueTask DisposeAsync()
    {
        _channel?.Dispose();
        if (_local is not null)
        {
            await ((Task)_local).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            if (_local.IsCompletedSuccessfully)
            {
                await _local.Result.DisposeAsync();
            }
        }
    }

    private static async Task<WebApplication> HostAsync()
    {
        var app = ServerHost.BuildEmbedded();
        await app.StartAsync();
        return app;
    }
}
