using System.Net.Sockets;
using System.Reflection;
using Microsoft.AspNetCore.Connections;

namespace CrewRoster.Server.Hosting;

/// <summary>Puts the reason for a failed start in one line.</summary>
internal static class StartupFailure
{
    public static string Describe(Exception failure) => failure switch
    {
        AggregateException all => string.Join(" ", all.InnerExceptions.Select(Describe).Distinct()),
        TargetInvocationException { InnerException: { } cause } => Describe(cause),
        IOException { InnerException: AddressInUseException } =>
            $"{failure.Message} Stop the program that uses that port, or choose another.",
        SocketException => $"It cannot listen there: {failure.Message}. Check --urls and --Metrics:Address.",
        _ => failure.Message.ReplaceLineEndings(" "),
    };
}
