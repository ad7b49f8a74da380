using CrewRoster.V1;

namespace CrewRoster.Reports.Tables;

/// <summary>The roster with a row for each day. Later releases must read this form, so its columns never change.</summary>
internal static class DayTable
{
    public static Table Of(CheckedExport export)
    {
        var say = export.Say;
        var dayTypes = export.Roster.SelectMany(duty => duty.Duty.Timetable?.Given.ToArray() ?? []).Select(times => times.Name).Distinct().ToList();
        var (signOn, signOff) = (say["sign_on", "출근"], say["sign_off", "퇴근"]);
        string[] headers =
        [
            say["day", "순번"], say["id", "다이아"], signOn, signOff,
            say["work", "근무시간"], say["night", "야간시간"], say["paid", "사업시간"], say["kind", "구분"],
            .. dayTypes.SelectMany(name => new[] { $"{name} {signOn}", $"{name} {signOff}" }),
        ];
        return new Table(say["Roster", "교번표"], headers, [.. export.Days.Select(day => RowOf(day, dayTypes, say))]);
    }

    private static Row RowOf(CycleDay day, List<string> dayTypes, Wording say)
    {
        var duty = day.Kind == DayKind.Duty ? day.Duty : null;
        Cell[] times = duty is null
            ? Blank(5)
            :
            [
                Cell.Clock(duty.SignOn), Cell.Clock(duty.SignOff),
                Cell.Hours(duty.Work), Cell.Hours(duty.Night), Cell.Hours(duty.Paid),
            ];
        var otherTimes = dayTypes
            .Select(name => duty?.Duty.Timetable?.Given.ToArray().Cast<Core.Calendar.DayTimes?>().FirstOrDefault(other => other?.Name == name))
            .SelectMany(other => other is { Runs: true } times ? [Cell.Clock(times.SignOn), Cell.Clock(times.SignOff)] : Blank(2));
        var tone = day.Kind == DayKind.Rest ? Tone.Shaded : Tone.Plain;
        return new Row([Cell.Count(day.Number), day.Mark, .. times, say.Kind(day.Kind), .. otherTimes], tone);
    }

    private static Cell[] Blank(int count) => [.. Enumerable.Repeat(Cell.Empty, count)];
}
