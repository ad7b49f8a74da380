using System.Globalization;
using System.Numerics;
using CrewRoster.Core.Model;
using CrewRoster.Core.Text;

namespace CrewRoster.Messages.Validation;

/// <summary>What is wrong with one field of a request.</summary>
internal sealed record Fault(string Field, string Message);

/// <summary>An item of a request's list, and its path.</summary>
internal sealed record Located<T>(string Path, T Item);

/// <summary>Collects everything that is wrong with a request, so that the caller hears of it all at once.</summary>
internal sealed class Faults
{
    // A 16 MB request can hold millions of faults, far more than can be reported.
    private const int KeptOfAKind = 100;

    private readonly List<Fault> kept = [];
    private readonly Dictionary<string, int> countByKind = [];

    public int Count { get; private set; }

    /// <summary>The first so many of each kind of field.</summary>
    public IReadOnlyList<Fault> Kept => kept;

    /// <summary>A field's path without its indexes.</summary>
    public static string KindOf(string field) => string.Concat(field.Where(letter => !char.IsAsciiDigit(letter)));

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
            > InputLimits.IdLength => $"{Words.Quote(name)} is too long; use at most {InputLimits.IdLength} characters.",
            _ => seen.Add(name) ? null : $"{Words.Quote(name)} is repeated; give each its own name.",
        };
        if (problem is not null)
        {
            Add(field, problem);
        }

        return problem is null;
    }

    /// <summary>Checks that a name, which may be left out, is not too long.</summary>
    public string Name(string field, string name) => name.Length == 0 || IsNewName(field, name, []) ? name : "";

    /// <summary>The value if the contract has it. Otherwise a fault is added, and the default lets checking go on.</summary>
    public T Known<T>(string field, T value, string choices)
        where T : struct, Enum
    {
        if (!Enum.IsDefined(value))
        {
            Add(field, $"{value} is unknown; use {choices}.");
        }

        return Enum.IsDefined(value) ? value : default;
    }

    public Language LanguageOf(string code, string field = "language")
    {
        if (Language.Find(code) is null)
        {
            Add(field, $"{Words.Quote(code)} is not supported; give {string.Join(" or ", Language.All.Select(language => language.Code))}.");
        }

        return Language.Find(code) ?? Language.English;
    }

    /// <summary>The items with their paths. Too many is a fault, and those past the limit are not checked.</summary>
    public IEnumerable<Located<T>> Each<T>(string field, IReadOnlyCollection<T> items, int most = int.MaxValue)
    {
        if (items.Count > most)
        {
            Add(field, $"{items.Count} are too many; give at most {most}.");
        }

        return items.Take(most).Select((item, i) => new Located<T>($"{field}[{i}]", item));
    }

    public void ThrowIfAny()
    {
        if (Count > 0)
        {
            throw RpcErrors.Invalid(kept, Count);
        }
    }
}
