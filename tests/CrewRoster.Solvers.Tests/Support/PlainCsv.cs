using System.Globalization;
using CrewRoster.Core.Model;

namespace CrewRoster.Solvers.Tests.Support;

/// <summary>Reads the plain duty lists of the reference data, which need no quoting and no checks.</summary>
internal static class PlainCsv
{
    public static Link[] Read(string path)
    {
        var rows = File.ReadLines(path).Where(line => line.Length > 0).Select(line => line.Split(',')).ToList();
        return [.. rows.Skip(1).Select(row => ToDuty(rows[0].Zip(row).Where(cell => cell.Second.Length > 0).ToDictionary()))];
    }

    private static Link ToDuty(Dictionary<string, string> cells)
    {
        // Reads "8:40" as minutes and "2" as a count.
        int? Number(string column) => cells.GetValueOrDefault(column)?.Split(':')
            .Aggregate(0, (total, part) => (total * 60) + int.Parse(part, CultureInfo.InvariantCulture));

        var (on, off) = (Number("sign_on")!.Value, Number("sign_off")!.Value);
        off += off <= on ? Duty.MinutesPerDay : 0;
        var work = Number("work") ?? off - on;
        var night = Number("night") ?? Enumerable.Range(on, off - on).Count(minute => minute / 60 % 24 is < 6 or >= 22);
        var days = Number("days") ?? ((off - 1) / Duty.MinutesPerDay) + 1;
        return new(new(cells["id"], on, off, work, night, Number("paid") ?? work, days), Number("rest_days") ?? 0);
    }
}
