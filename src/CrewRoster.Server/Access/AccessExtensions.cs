using Microsoft.AspNetCore.Connections;

namespace CrewRoster.Server.Access;

internal static class AccessExtensions
{
    public static void AddAccess(this WebApplicationBuilder builder)
    {
        builder.Services.AddSingleton(services => AccessSettings.Read(services.GetRequiredService<IConfiguration>()));
        builder.Services.AddSingleton<IConnectionListenerFactory, LoopbackGuard>();
    }

    /// <summary>Guards everything after it in the pipeline, but for health.</summary>
    public static void UseAccess(this WebApplication app) =>
        app.UseMiddleware<AccessMiddleware>(app.Services.GetRequiredService<AccessSettings>());
}
