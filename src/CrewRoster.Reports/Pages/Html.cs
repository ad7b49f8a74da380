using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Unicode;

namespace CrewRoster.Reports.Pages;

/// <summary>
/// Markup that is safe to put in a page. It can be made only from an interpolated string, whose literal parts are
/// taken as markup and whose every other string is escaped.
/// </summary>
[InterpolatedStringHandler]
internal sealed class Html
{
    private static readonly HtmlEncoder Encoder = HtmlEncoder.Create(UnicodeRanges.All);

    private readonly StringBuilder built;

    public Html(int literalLength, int formattedCount) => built = new StringBuilder(literalLength + (formattedCount * 8));

    public static Html Of(Html markup) => markup;

    public void AppendLiteral(string markup) => built.Append(markup);

    public void AppendFormatted(string? text) => built.Append(Encoder.Encode(Shown.Text(text ?? "", int.MaxValue)));

    public void AppendFormatted(double number) => built.Append(number.ToString("0.##", CultureInfo.InvariantCulture));

    public void AppendFormatted(Html? markup) => built.Append(markup?.built);

    public void AppendFormatted(IEnumerable<Html> parts)
    {
        foreach (var part in parts)
        {
            AppendFormatted(part);
        }
    }

    public override string ToString() => built.ToString();
}
