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
        SocketException => $"It cannot listen there: {failure.Message}. Check --urls, --Http:Address and --Metrics:Address.",
        ArgumentOutOfRangeException { ParamName: "port" } => "A port in --urls is out of range. Give one from 0 to 65535.",
        _ => failure.Message.ReplaceLineEndings(" "),
    };
}
