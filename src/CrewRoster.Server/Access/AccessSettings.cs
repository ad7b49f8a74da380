using Microsoft.Extensions.Options;

namespace CrewRoster.Server.Access;

/// <summary>The checked "Access" section. It is read once, at start.</summary>
internal sealed record AccessSettings(ApiKeys Keys, JwtSettings? Tokens, bool AllowAnonymous)
{
    public const string Section = "Access";

    public bool ChecksCredentials => Keys.Count > 0 || Tokens is not null;

    public bool ServesAnonymous => !ChecksCredentials || AllowAnonymous;

    /// <summary>Whether someone has decided who may call, which listening beyond loopback requires.</summary>
    public bool IsDecided => ChecksCredentials || AllowAnonymous;

    /// <exception cref="OptionsValidationException">Lists every fault, and quotes no secret.</exception>
    public static AccessSettings Read(IConfiguration configuration)
    {
        var section = configuration.GetSection(Section);
        List<string> faults = [.. UnknownKeys(section, "ApiKeys", "Jwt", "AllowAnonymous")];
        var keys = ApiKeys.Read(section.GetSection("ApiKeys"), faults);
        var tokens = JwtSettings.Read(section.GetSection("Jwt"), faults);

        var allowAnonymous = false;
        if (section["AllowAnonymous"] is { } text && !bool.TryParse(text, out allowAnonymous))
        {
            faults.Add($"Access:AllowAnonymous is '{text}'. Set it to true or false.");
        }

        return faults.Count > 0
            ? throw Refusal(faults)
            : new AccessSettings(keys, tokens, allowAnonymous);
    }

    public static OptionsValidationException Refusal(IEnumerable<string> faults) => new(Section, typeof(AccessSettings), faults);

    /// <summary>A misspelt key would otherwise leave the server less guarded than its operator believes.</summary>
    public static IEnumerable<string> UnknownKeys(IConfigurationSection section, params string[] known) =>
        section.GetChildren()
            .Where(child => !known.Contains(child.Key, StringComparer.OrdinalIgnoreCase))
            .Select(child => $"{child.Path} is not a setting. {section.Path} takes {string.Join(", ", known)}.");
}
