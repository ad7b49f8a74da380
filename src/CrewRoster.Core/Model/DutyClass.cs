using CrewRoster.Core.Text;

namespace CrewRoster.Core.Model;

/// <summary>A kind of duty, with the letter that stands for it in a pattern.</summary>
internal sealed record DutyClass(string Name, char Letter, bool IsStandby)
{
    public const char ContinuationLetter = '~';
    public const char RestLetter = 'S';

    private static readonly DutyClass[] Usual =
    [
        new("day", 'D', IsStandby: false),
        new("overnight", 'N', IsStandby: false),
        new("day-standby", 'd', IsStandby: true),
        new("overnight-standby", 'n', IsStandby: true),
    ];

    private static readonly DutyClass[] UsualInferred = Array.ConvertAll(Usual, usual => usual with { IsInferred = true });

    // Short marks must be the whole name but for its number, since 대 also opens and closes the names of places.
    private static readonly string[] StandbyMarks = ["대", "지대", "본대", "주대", "야대", "予", "备", "SP", "SB", "SBY", "RES"];
    private static readonly string[] StandbyWords = ["대기", "예비", "予備", "待機", "待机", "预备", "备班", "备用", "备乘", "SPARE", "STANDBY", "RESERVE"];

    /// <summary>Whether it was taken from the duty's id and cells, for want of a class.</summary>
    public bool IsInferred { get; private init; }

    public static DutyClass Inferred(string id, int days) => UsualInferred[(days > 1 ? 1 : 0) + (MarksStandby(id) ? 2 : 0)];

    public static bool IsUsual(string name) => Array.Exists(Usual, usual => usual.Name == name);

    public static bool IsUsual(char letter) => Array.Exists(Usual, usual => usual.Letter == letter);

    /// <summary>
    /// The classes with these names, each with a letter of its own: its initial where that is free. Letters do not depend
    /// on the order of the names, so two rosters of one depot have patterns that can be compared.
    /// </summary>
    /// <param name="given">The names that duties were given.</param>
    /// <param name="inferred">The classes of the other duties.</param>
    public static Dictionary<string, DutyClass> Named(IEnumerable<string> given, IEnumerable<DutyClass> inferred)
    {
        var names = given.ToHashSet();
        var classes = Usual.Where(usual => names.Contains(usual.Name)).ToDictionary(usual => usual.Name);
        HashSet<char> taken = [RestLetter, .. classes.Values.Concat(inferred).Select(known => known.Letter)];
        foreach (var name in names.Except(classes.Keys).OrderBy(name => name.Length > 1).ThenBy(name => name, StringComparer.Ordinal).ToList())
        {
            var initial = name.Length == 1 ? name : name.ToUpperInvariant();
            var letter = initial.Concat(Enumerable.Range('A', char.MaxValue - 'A').Select(code => (char)code))
                .First(letter => char.IsLetterOrDigit(letter) && taken.Add(letter));
            classes.Add(name, new(name, letter, MarksStandby(name)));
        }

        return classes;
    }

    private static bool MarksStandby(string text)
    {
        var letters = string.Concat(Folding.Fold(text).Where(char.IsLetter)).ToUpperInvariant();
        return letters.Length > 0 && (StandbyMarks.Contains(letters) || Array.Exists(StandbyWords, letters.Contains));
    }
}
