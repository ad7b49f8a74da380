using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Connections;

namespace CrewRoster.Server.Access;

internal static class AccessExtensions
{
    public static void AddAccess(this WebApplicationBuilder builder)
    {
        var access = AccessSettings.Read(builder.Configuration);
        builder.Services.AddSingleton(access).AddSingleton<IConnectionListenerFactory, LoopbackGuard>();
        if (access.Tokens is not null)
        {
            AddTokens(builder.Services, access.Tokens);
        }
    }

    /// <summary>Guards everything after it in the pipeline, but for health and the endpoints that allow anonymous callers.</summary>
    public static void UseAccess(this WebApplication app)
    {
        app.UseMiddleware<AccessMiddleware>();
        if (app.Services.GetService<TokenValidator>() is not null)
        {
            // Left out, it would be added first, and try API keys as tokens.
            app.UseAuthentication();
        }
    }

    // AddAuthentication would bring data protection, which writes keys to a home folder that a pod does not have.
    private static void AddTokens(IServiceCollection services, JwtSettings tokens)
    {
        services.AddAuthenticationCore().AddWebEncoders().AddSingleton(TimeProvider.System).AddSingleton<TokenValidator>()
            .AddSingleton<IAuthenticationConfigurationProvider, NoOtherSettings>();
        new AuthenticationBuilder(services).AddJwtBearer(tokens.Configure);
    }

    /// <summary>Only the checked "Access" section decides who may call, not the framework's "Authentication".</summary>
    private sealed class NoOtherSettings : IAuthenticationConfigurationProvider
    {
        public IConfiguration AuthenticationConfiguration { get; } = new ConfigurationBuilder().Build();
    }
}
