using ClosedXML.Excel;
using CrewRoster.Reports.Tables;

namespace CrewRoster.Reports.Workbooks;

/// <summary>How a table's cell is drawn.</summary>
/// <param name="InGrid">Ruled on all sides and set close, as in a month table.</param>
internal sealed record CellLook(string Format, Tone Tone, bool IsHeader, bool IsFigure, bool Wraps, bool InGrid)
{
    public static XLColor Ink { get; } = XLColor.FromHtml("#1F3A5F");

    public void ApplyTo(IXLStyle style)
    {
        style.NumberFormat.Format = Format;
        style.Alignment.SetVertical(XLAlignmentVerticalValues.Center).Alignment.SetWrapText(Wraps);
        style.Border.SetBottomBorder(XLBorderStyleValues.Thin).Border.SetBottomBorderColor(XLColor.LightGray);
        if (InGrid)
        {
            style.Alignment.SetHorizontal(XLAlignmentHorizontalValues.Center);
            style.Border.SetRightBorder(XLBorderStyleValues.Thin).Border.SetRightBorderColor(XLColor.LightGray);
        }
        else
        {
            style.Alignment.SetHorizontal(IsFigure ? XLAlignmentHorizontalValues.Right : XLAlignmentHorizontalValues.Left).Alignment.SetIndent(1);
        }

        var (ink, fill) = Colours();
        style.Font.SetFontColor(XLColor.FromHtml(ink)).Font.SetBold(IsHeader || Tone is Tone.Strong or Tone.Total or Tone.Bad or Tone.Changed or Tone.Night);
        if (fill is not null)
        {
            style.Fill.SetBackgroundColor(XLColor.FromHtml(fill));
        }
    }

    private (string Ink, string? Fill) Colours() => Tone switch
    {
        Tone.Saturday => ("#1C4FA0", "#E8EFFB"),
        Tone.Holiday => ("#A31515", "#FBE9E9"),
        _ when IsHeader => ("#FFFFFF", "#1F3A5F"),
        Tone.Faint => ("#696969", null),
        Tone.Good => ("#1D5C2E", null),
        Tone.Caution => ("#8A5A00", null),
        Tone.Bad => ("#A31515", null),
        Tone.Rest => ("#000000", "#E3EEE3"),
        Tone.Night => ("#000000", "#DDE3EE"),
        Tone.Changed => ("#000000", "#FFF0B8"),
        _ => ("#000000", null),
    };
}
