using CrewRoster.V1;

namespace CrewRoster.Reports.Tables;

internal static class StrainTable
{
    public static Table Of(CheckedExport export)
    {
        var (say, after, before) = (export.Say, export.Evaluation.Strain, export.Result.Before?.Strain);
        string[] headers = before is null ? [] : ["", say["Before", "개선 전"], say["After", "개선 후"]];
        Row[] rows =
        [
            Figure(say["Longest stretch, days", "최장 연속 근무일"], strain => Cell.Count(strain.LongestStretchDays)),
            Figure(say["Most paid in seven days", "7일간 최대 사업시간"], strain => Cell.Hours(strain.MostPaidMinutesInSevenDays)),
            Figure(say["Shortest rest", "최단 휴양시간"], strain => Cell.Hours(strain.ShortestRestMinutes)),
            Figure(say["Longest rest block, days", "최장 연속 휴일"], strain => Cell.Count(strain.LongestRestBlockDays)),
            Figure(say["Overnights without a rest day", "휴일이 없는 숙박 근무"], strain => Cell.Count(strain.OvernightsWithoutRestDay)),
        ];
        return new Table(say["Strain", "근무 부담"], headers, rows);

        Row Figure(string name, Func<Strain, Cell> read) =>
            new(before is null ? [name, read(after)] : [name, read(before), read(after)]);
    }
}
