using CrewRoster.V1;

namespace CrewRoster.Sheets.Writing.Tables;

/// <summary>The roster with a row for each day. Later releases must read this form, so its columns never change.</summary>
internal static class DayTable
{
    public static Table Of(CheckedExport export)
    {
        var words = export.Words;
        var dayTypes = export.Roster.SelectMany(duty => duty.DayTypes).Select(times => times.Name).Distinct().ToList();
        var (signOn, signOff) = (words["sign_on", "출근"], words["sign_off", "퇴근"]);
        string[] headers =
        [
            words["day", "순번"], words["id", "다이아"], signOn, signOff,
            words["work", "근무시간"], words["night", "야간시간"], words["paid", "사업시간"], words["kind", "구분"],
            .. dayTypes.SelectMany(name => new[] { $"{name} {signOn}", $"{name} {signOff}" }),
        ];
        return new Table(headers, [.. export.Days.Select(day => Row(day, dayTypes, words))]);
    }

    private static Cell[] Row(CycleDay day, List<string> dayTypes, Wording words)
    {
        var duty = day.Kind == DayKind.Duty ? day.Duty : null;
        Cell[] times = duty is null
            ? Blank(5)
            : [Cell.Clock(duty.SignOn), Cell.Clock(duty.SignOff), Cell.Hours(duty.Work), Cell.Hours(duty.Night), Cell.Hours(duty.Paid)];
        var otherTimes = dayTypes
            .Select(name => duty?.DayTypes.FirstOrDefault(other => other.Name == name))
            .SelectMany(other => other is null ? Blank(2) : [Cell.Clock(other.SignOn), Cell.Clock(other.SignOff)]);
        return [Cell.Count(day.Number), day.Mark, .. times, words.Kind(day.Kind), .. otherTimes];
    }

    private static Cell[] Blank(int count) => [.. Enumerable.Repeat(Cell.Empty, count)];
}
