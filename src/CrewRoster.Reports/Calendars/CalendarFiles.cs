using System.IO.Compression;
using CrewRoster.Core.Model;
using CrewRoster.Messages.Validation;
using NodaTime;
using CalendarOptions = CrewRoster.V1.CalendarOptions;

namespace CrewRoster.Reports.Calendars;

/// <summary>The .ics files of one crew or of all.</summary>
internal static class CalendarFiles
{
    private static readonly DateTime FirstRevision = new(2026, 1, 1, 0, 0, 0, DateTimeKind.Utc);
    private static readonly Lock Revising = new();
    private static int lastRevision;

    public static void Check(CalendarOptions options, Faults faults)
    {
        faults.InRange<int>("calendar.revision", options.Revision, 0, int.MaxValue);
        if (Zone(options.TimeZone) is null)
        {
            var city = "/" + options.TimeZone.Split('/')[^1].Replace(' ', '_');
            var example = DateTimeZoneProviders.Tzdb.Ids.FirstOrDefault(id => id.EndsWith(city, StringComparison.OrdinalIgnoreCase)) ?? "Asia/Seoul";
            faults.Add("calendar.time_zone", $"{Words.Quote(options.TimeZone)} is not a time zone; give an IANA name such as {example}.");
        }
    }

    public static byte[] One(RosterReport report, CalendarOptions options, Crew crew) => Exporter(report, options).Write(crew);

    public static byte[] Archive(RosterReport report, CalendarOptions options, List<Crew> crews)
    {
        var export = Exporter(report, options);
        var (prefixes, digits) = (Prefixes(report), $"{crews.Max(crew => crew.Number)}".Length);
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var crew in crews)
            {
                using var entry = archive.CreateEntry($"{prefixes[crew.Cycle]}crew-{$"{crew.Number}".PadLeft(digits, '0')}.ics").Open();
                entry.Write(export.Write(crew));
            }
        }

        return bytes.ToArray();
    }

    private static CalendarExport Exporter(RosterReport report, CalendarOptions options) =>
        new(report, Zone(options.TimeZone)!, options.HasRevision ? options.Revision : NextRevision());

    /// <summary>Nothing remembers what was exported before, so only the clock can show that an export is later.</summary>
    private static int NextRevision()
    {
        lock (Revising)
        {
            return lastRevision = Math.Max(lastRevision + 1, (int)(DateTime.UtcNow - FirstRevision).TotalSeconds);
        }
    }

    /// <summary>From the database that Ical.Net itself uses, which does not depend on the machine.</summary>
    private static DateTimeZone? Zone(string name) =>
        DateTimeZoneProviders.Tzdb.Ids.FirstOrDefault(id => id.Equals(name, StringComparison.OrdinalIgnoreCase)) is { } known
            ? DateTimeZoneProviders.Tzdb[known]
            : null;

    /// <summary>Groups go by their names only if every file system keeps those apart and takes none for a path.</summary>
    private static Dictionary<CycleReport, string> Prefixes(RosterReport report)
    {
        var names = report.Cycles.Select(cycle => cycle.Name.Replace(' ', '-')).ToList();
        var safe = names.TrueForAll(name => name.Length <= 40 && name.All(letter => char.IsLetterOrDigit(letter) || letter is '-' or '_'))
            && names.Distinct(StringComparer.OrdinalIgnoreCase).Count() == names.Count;
        return report.Cycles.Index().ToDictionary(
            cycle => cycle.Item, cycle => report.HasGroups ? $"group-{(safe ? names[cycle.Index] : $"{cycle.Index + 1}")}-" : "");
    }
}
