using System.Globalization;
using System.Numerics;

namespace CrewRoster.Server.Hosting;

/// <summary>Reads one section of the configuration. A key or value that it cannot use stops the start, by name.</summary>
internal sealed class Settings
{
    private readonly IConfigurationSection section;

    public Settings(IConfiguration configuration, string name, params string[] keys)
    {
        section = configuration.GetSection(name);
        if (section.GetChildren().FirstOrDefault(child => !keys.Contains(child.Key, StringComparer.OrdinalIgnoreCase)) is { } stray)
        {
            var known = string.Join(" or ", keys.Select(key => $"{name}:{key}"));
            throw new InvalidOperationException($"{stray.Path} is not a setting. Try {known}.");
        }
    }

    public T? WholeNumber<T>(string key, T min, T max)
        where T : struct, IBinaryInteger<T> =>
        TryRead(key, $"a whole number from {min} to {max}", value => value >= min && value <= max, out T number) ? number : null;

    /// <summary>False when the key is absent or empty.</summary>
    public bool TryRead<T>(string key, string expected, Func<T, bool> allowed, out T value)
        where T : IParsable<T>
    {
        var text = section[key];
        if (T.TryParse(text, CultureInfo.InvariantCulture, out value!) && allowed(value))
        {
            return true;
        }

        return string.IsNullOrEmpty(text)
            ? false
            : throw new InvalidOperationException($"{section.Path}:{key} is \"{text}\". Give {expected}.");
    }
}
