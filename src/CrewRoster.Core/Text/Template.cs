using System.Collections;
using System.Globalization;
using System.Text;
using CrewRoster.Core.Model;

namespace CrewRoster.Core.Text;

/// <summary>
/// Fills a sentence's places. {name} is an argument as it stands, and a list with commas. After a colon comes its form:
/// hours (13:05), clock (08:30), short-hours (2 h), term, and, or, "term and", a noun to count (day|days), or a number format (0.00).
/// </summary>
internal static class Template
{
    private const int MostListed = 8;

    public static string Fill(string sentence, Message message, Language language)
    {
        var text = new StringBuilder();
        var from = 0;
        for (int open; (open = sentence.IndexOf('{', from)) >= 0;)
        {
            var close = sentence.IndexOf('}', open);
            var place = sentence[(open + 1)..close].Split(':', 2);
            text.Append(sentence, from, open - from).Append(Show(Argument(message, place[0]), place is [_, var form] ? form : "", language));
            from = close + 1;
        }

        return text.Append(sentence, from, sentence.Length - from).ToString();
    }

    private static object Argument(Message message, string name)
    {
        foreach (var argument in message.Arguments)
        {
            if (argument.Name == name)
            {
                return argument.Value;
            }
        }

        throw new KeyNotFoundException($"{message.Key} lacks the argument {name}.");
    }

    private static string Show(object value, string form, Language language) => value switch
    {
        Message part => language.Say(part),
        string text => form.Split(' ')[0] == "term" ? language.Term(text) : text,
        IEnumerable items => List([.. items.Cast<object>().Select(item => Show(item, item is string ? form : "", language))], form.Split(' ')[^1], language),
        _ => Number(Convert.ToDouble(value, CultureInfo.InvariantCulture), form, language),
    };

    private static string Number(double number, string form, Language language) => form switch
    {
        "short-hours" when number % 60 == 0 => language.Say("whole-hours", ("hours", number / 60)),
        "hours" or "short-hours" => Words.Hours((long)number),
        "clock" => Words.Clock((int)number),
        _ when form.Split('|') is [var one, var many] => $"{(long)number} {(number == 1 ? one : many)}",
        _ => number.ToString(form, CultureInfo.InvariantCulture),
    };

    private static string List(string[] items, string conjunction, Language language)
    {
        if (conjunction is not ("and" or "or") || items.Length < 2)
        {
            return string.Join(", ", items);
        }

        return items.Length > MostListed
            ? language.Say($"list.{conjunction}-more", ("first", items[..(MostListed - 1)]), ("more", items.Length - MostListed + 1))
            : language.Say($"list.{conjunction}", ("first", items[..^1]), ("last", items[^1]));
    }
}
