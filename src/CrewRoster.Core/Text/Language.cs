namespace CrewRoster.Core.Text;

/// <summary>
/// One language's part of the catalogue: the lines "key = sentence" of the files in the folder that bears its code.
/// <see cref="Template"/> says what a sentence may hold.
/// </summary>
internal sealed class Language
{
    private static readonly string[] Files = typeof(Language).Assembly.GetManifestResourceNames();

    private readonly Lazy<Dictionary<string, string>> sentences;

    private Language(string code)
    {
        Code = code;
        sentences = new(Load);
    }

    public static IReadOnlyList<Language> All { get; } = [.. Files.Select(file => file.Split('/')[0]).Distinct().Select(code => new Language(code))];

    public static Language English { get; } = Find("en")!;

    public string Code { get; }

    public IReadOnlyDictionary<string, string> Sentences => sentences.Value;

    /// <summary>The language with a code in any letter case, English for none, or null.</summary>
    public static Language? Find(string code) =>
        code.Length == 0 ? English : All.FirstOrDefault(language => language.Code.Equals(code, StringComparison.OrdinalIgnoreCase));

    public string Say(string key, params (string Name, object Value)[] arguments) => Say(new Message(key, arguments));

    /// <exception cref="KeyNotFoundException">The catalogue lacks the message, or the message lacks an argument.</exception>
    public string Say(Message message) => Template.Fill(sentences.Value[message.Key], message, this);

    /// <summary>The word for one of our own names, such as a class or a day type. A user's name is left as it is.</summary>
    public string Term(string name) => sentences.Value.GetValueOrDefault("term." + name, name);

    private Dictionary<string, string> Load()
    {
        var loaded = new Dictionary<string, string>();
        foreach (var file in Files.Where(file => file.StartsWith(Code + "/", StringComparison.Ordinal)))
        {
            using var reader = new StreamReader(typeof(Language).Assembly.GetManifestResourceStream(file)!);
            while (reader.ReadLine() is { } line)
            {
                if (!line.StartsWith('#') && line.Split(" = ", 2) is [var key, var sentence])
                {
                    loaded.Add(key, sentence);
                }
            }
        }

        return loaded;
    }
}
