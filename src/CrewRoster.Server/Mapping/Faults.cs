using System.Globalization;
using System.Numerics;
using System.Text;
using CrewRoster.Core.Model;

namespace CrewRoster.Server.Mapping;

/// <summary>What is wrong with one field of a request.</summary>
internal sealed record Fault(string Field, string Message);

/// <summary>Collects everything that is wrong with a request, so that the caller hears of it all at once.</summary>
internal sealed class Faults
{
    private const int QuotedLength = 40;

    // A 16 MB request can hold millions of faults, far more than can be reported.
    private const int KeptOfAKind = 100;

    private readonly List<Fault> kept = [];
    private readonly Dictionary<string, int> countByKind = [];

    public int Count { get; private set; }

    /// <summary>A field's path without its indexes.</summary>
    public static string KindOf(string field) => string.Concat(field.Where(letter => !char.IsAsciiDigit(letter)));

    /// <summary>A caller's text, cut short and without control characters, for use in a message.</summary>
    public static string Quote(string text)
    {
        var runes = text.EnumerateRunes().Take(QuotedLength + 1).ToList();
        var shown = runes.Take(QuotedLength).Select(rune => Rune.IsControl(rune) ? $"\\u{rune.Value:x4}" : rune.ToString());
        return $"\"{string.Concat(shown)}{(runes.Count > QuotedLength ? "..." : "")}\"";
    }

    public void Add(string field, string message)
    {
        Count++;
        var kind = KindOf(field);
        if ((countByKind[kind] = countByKind.GetValueOrDefault(kind) + 1) <= KeptOfAKind)
        {
            kept.Add(new(field, message));
        }
    }

    /// <summary>The value if it is in range. Otherwise a fault is added, and the least value lets checking go on.</summary>
    public T InRange<T>(string field, T? value, T min, T max, string? owner = null)
        where T : struct, INumber<T>
    {
        if (value is { } given && given >= min && given <= max)
        {
            return given;
        }

        var found = value is null ? "Missing" : string.Create(CultureInfo.InvariantCulture, $"{value} is out of range");
        Add(field, string.Create(CultureInfo.InvariantCulture,
            $"{found}{(owner is null ? "" : $" in {owner}")}; give {min} to {max}."));
        return min;
    }

    /// <summary>Checks that a name is given, is not too long and is not yet among those seen.</summary>
    public bool IsNewName(string field, string name, HashSet<string> seen)
    {
        var problem = name.Length switch
        {
            0 => "Missing; give any text that no other has.",
            > InputLimits.IdLength => $"{Quote(name)} is too long; use at most {InputLimits.IdLength} characters.",
            _ => seen.Add(name) ? null : $"{Quote(name)} is repeated; give each its own name.",
        };
        if (problem is not null)
        {
            Add(field, problem);
        }

        return problem is null;
    }

    /// <summary>The items with their paths. Too many is a fault, and those past the limit are not checked.</summary>
    public IEnumerable<(string Path, T Item)> Each<T>(string field, IReadOnlyCollection<T> items, int most = int.MaxValue)
    {
        if (items.Count > most)
        {
            Add(field, $"{items.Count} are too many; give at most {most}.");
        }

        return items.Take(most).Select((item, i) => ($"{field}[{i}]", item));
    }

    public void ThrowIfAny()
    {
        if (Count > 0)
        {
            throw RpcErrors.Invalid(kept, Count);
        }
    }
}
