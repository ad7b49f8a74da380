using System.Security.Cryptography;
using System.Text;

namespace CrewRoster.Server.Access;

/// <summary>The configured keys. A caller may have several, so that one can be replaced without a gap.</summary>
internal sealed class ApiKeys
{
    private readonly List<(byte[] Hash, Caller Caller)> keys = [];

    public int Count => keys.Count;

    public static ApiKeys Read(IConfigurationSection section, List<string> faults)
    {
        if (!string.IsNullOrEmpty(section.Value))
        {
            faults.Add($"{section.Path} holds a key without a caller. Set {section.Path}:<caller> instead.");
        }

        var all = new ApiKeys();
        foreach (var caller in section.GetChildren())
        {
            var labelled = caller.GetChildren().ToList();
            foreach (var entry in labelled.Count > 0 && string.IsNullOrEmpty(caller.Value) ? labelled : [caller, .. labelled])
            {
                // A key that was read from a file often ends in a line break.
                if (all.TryAdd(entry.Value?.Trim() ?? "", Caller.WithKey(caller.Key)) is { } fault)
                {
                    faults.Add($"{entry.Path} {fault}. Give it a key of its own, such as the output of `openssl rand -hex 32`.");
                }
            }
        }

        return all;
    }

    /// <summary>Compares equal-length hashes with every key, so the time taken says nothing about any of them.</summary>
    public Caller? Find(string key)
    {
        var hash = Hash(key);
        Caller? found = null;
        foreach (var known in keys)
        {
            found = CryptographicOperations.FixedTimeEquals(known.Hash, hash) ? known.Caller : found;
        }

        return found;
    }

    private string? TryAdd(string key, Caller caller)
    {
        if (key.Length == 0)
        {
            return "is empty";
        }

        if (key.AsSpan().ContainsAnyExceptInRange(' ', '~'))
        {
            return "has a character that a gRPC header cannot carry (only printable ASCII can be sent)";
        }

        if (Find(key) is { } owner && owner != caller)
        {
            return $"is also the key of {owner.Name}";
        }

        keys.Add((Hash(key), caller));
        return null;
    }

    private static byte[] Hash(string key) => SHA256.HashData(Encoding.UTF8.GetBytes(key));
}
