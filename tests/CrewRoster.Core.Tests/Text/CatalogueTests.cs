using System.Text.RegularExpressions;
using CrewRoster.Core.Text;

namespace CrewRoster.Core.Tests.Text;

public partial class CatalogueTests
{
    private static readonly IReadOnlyDictionary<string, string> English = Language.English.Sentences;

    [Fact]
    public void Every_language_has_every_sentence() =>
        Assert.All(Language.All, language => Assert.Equal(English.Keys.Order(), language.Sentences.Keys.Order()));

    [Fact]
    public void No_translation_asks_for_an_argument_that_the_English_lacks() =>
        Assert.All(Language.All.SelectMany(language => language.Sentences), line => Assert.Empty(Places(line.Value).Except(Places(English[line.Key]))));

    [Fact]
    public void Every_code_in_the_catalogue_is_used()
    {
        var source = string.Concat(Directory.EnumerateFiles(Repo.PathOf("src"), "*.cs", SearchOption.AllDirectories)
            .Where(file => !file.Contains($"{Path.DirectorySeparatorChar}obj{Path.DirectorySeparatorChar}")).Select(File.ReadAllText));

        Assert.DoesNotContain(English.Keys.Select(key => key.Split('.')[0]).Where(code => char.IsUpper(code[0])).Distinct(), code => !source.Contains($"\"{code}"));
    }

    [Theory]
    [InlineData("en", "No duty may follow a, b and c, because of shortest rest and C11.")]
    [InlineData("KO", "최단 휴양시간, C11 조건 때문에 a, b, c 사업 다음에 올 수 있는 사업이 없습니다.")]
    public void Lists_and_our_own_names_follow_the_language(string code, string sentence) =>
        Assert.Equal(sentence, Language.Find(code)!.Say("NO_SUCCESSOR", ("duties", new[] { "a", "b", "c" }), ("rules", new[] { "shortest rest", "C11" })));

    [Fact]
    public void A_long_list_is_cut_and_braces_in_an_id_stay_text() => Assert.Equal(
        "No duty may follow 1, 2, 3, 4, 5, 6, 7 and 5 more, because of {duties}.",
        new Message("NO_SUCCESSOR", ("duties", Enumerable.Range(1, 12).Select(id => $"{id}").ToArray()), ("rules", new[] { "{duties}" })).ToString());

    private static IEnumerable<string> Places(string sentence) => Place().Matches(sentence).Select(match => match.Groups[1].Value);

    [GeneratedRegex(@"\{(\w+)")]
    private static partial Regex Place();
}
