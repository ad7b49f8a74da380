using CrewRoster.Core.Model;
using CrewRoster.Messages.Validation;

namespace CrewRoster.Reports.Tables;

/// <summary>A roster as data, a row a day, for the reader to take back.</summary>
internal static class DataTable
{
    private const int MostColumns = 16_384;
    private const int MostCells = 2_000_000;

    public static Table Of(RosterReport report)
    {
        var days = report.Cycles.SelectMany(cycle => cycle.Days.Select(day => new DataRow(cycle, day))).ToList();
        var columns = (report.IsWeekly ? WeekColumns.Of(report) : DayColumns.Of(report)).Take(MostColumns + 1).ToList();
        var used = (long)columns.Count(column => column.Always) * days.Count <= MostCells && columns.Count <= MostColumns
            ? columns.FindAll(column => column.Always || days.Exists(day => column.Read(day).Text.Length > 0))
            : throw RpcErrors.Invalid("duties", $"The table would have over {MostCells} cells or {MostColumns} columns; use fewer names of day types.");
        var rows = days.Select(day => new Row(used.ConvertAll(column => column.Read(day)), day.Day.Kind == DayKind.Rest ? Tone.Rest : Tone.Plain));
        return new(report.Say("roster"), used.ConvertAll(column => (Cell)column.Header), [.. rows]);
    }
}

/// <param name="Always">Otherwise it is left out when it has nothing in any row.</param>
internal sealed record DataColumn(string Header, Func<DataRow, Cell> Read, bool Always = true)
{
    /// <summary>A column that is filled on the days when a duty signs on.</summary>
    public static DataColumn OfDuty(string header, Func<Duty, Cell> read, bool always = true) =>
        new(header, row => row.Day is { Kind: DayKind.Duty, Duty: { } duty } ? read(duty) : "", always);

    /// <summary>What holds for the whole depot stands in the first row.</summary>
    public static DataColumn OfDepot(string header, RosterReport report, string value) =>
        new(header, row => row.Cycle == report.Cycles[0] && row.Day.Day == 1 ? value : "", Always: false);

    public static Cell Groups(Duty duty) => duty.Groups is { } groups ? string.Join(';', groups.Order(StringComparer.Ordinal)) : "";
}

internal sealed record DataRow(CycleReport Cycle, CycleDay Day)
{
    public Cell Mark => ((Cell)Shown.Mark(Day)).In(Cycle.InUse.Held(Day.Day) is null ? Tone.Plain : Tone.Changed);
}
