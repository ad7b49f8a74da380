using System.Text;
using CrewRoster.Core.Text;

namespace CrewRoster.Reports.Pages;

/// <summary>One page with no scripts that loads nothing. Its policy forbids both, as a second guard behind escaping.</summary>
internal static class Page
{
    /// <param name="styleSheet">The resource that follows page.css.</param>
    public static byte[] Write(string title, Language language, string styleSheet, Html body) => Encoding.UTF8.GetBytes(Html.Of($"""
        <!DOCTYPE html>
        <html lang="{language.Code}">
        <head>
        <meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>{title}</title>
        <style>{Styles("page.css")}{Styles(styleSheet)}</style>
        </head>
        <body>
        {body}
        </body>
        </html>

        """).ToString());

    private static Html Styles(string name)
    {
        using var reader = new StreamReader(typeof(Page).Assembly.GetManifestResourceStream(name)!);
        var css = Html.Of($"\n");
        css.AppendLiteral(reader.ReadToEnd());
        return css;
    }
}
