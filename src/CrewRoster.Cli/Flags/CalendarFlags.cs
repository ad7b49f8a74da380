using System.CommandLine;
using System.Globalization;
using CrewRoster.Cli.Client;
using CrewRoster.Cli.Files;
using CrewRoster.Messages.Validation;
using CrewRoster.Reports;
using CrewRoster.Sheets.Reading;
using CrewRoster.V1;
using Google.Protobuf;

namespace CrewRoster.Cli.Flags;

/// <summary>The dates and crews of calendars and month tables.</summary>
internal sealed class CalendarFlags : FlagGroup
{
    private readonly Option<string> _from;
    private readonly Option<string> _to;
    private readonly Option<string> _month;
    private readonly Option<string[]> _holidays;
    private readonly Option<string> _cycleStart;
    private readonly Option<string> _timeZone;
    private readonly Option<string> _cycleDay;
    private readonly Option<string> _crew;
    private readonly Option<string> _revision;

    public CalendarFlags()
        : base("Calendars and month tables")
    {
        _from = Once("--from", "DATE", "The first date, such as 2027-01-01.");
        _to = Once("--to", "DATE", "The last date.");
        _month = Once("--month", "YYYY-MM", "A whole month, in place of --from and --to.");
        _holidays = Repeated("--holidays", "KR|DATES|FILE", "Public holidays: a country, dates with commas, or a list or .ics file.");
        _cycleStart = Once("--cycle-start", "DATE", "The date on which crew 1 works day 1. Default: the first date.");
        _timeZone = Once("--time-zone", "ZONE", "For calendars, such as Asia/Seoul.");
        _cycleDay = Once("--cycle-day", "N", "For --out FILE.ics: the day of the cycle that the crew works on the first date.");
        _crew = Once("--crew", "[GROUP:]N", "Or that crew's number in the month table.");
        _revision = Once("--revision", "N", "The events' SEQUENCE. Default: from the clock, so that it rises.");
    }

    /// <summary>Read before the outputs are checked, as its files are inputs too.</summary>
    public List<HolidaySource> Holidays(Invocation run) =>
        [.. run.Values(_holidays).Select(text => run.Read(() => Source(run, text))).OfType<HolidaySource>()];

    /// <summary>The files, with checked options for those that have dates.</summary>
    public List<OutputFile> Apply(Invocation run, List<OutputFile> files, List<HolidaySource> holidays)
    {
        var formats = files.ConvertAll(file => file.Format).FindAll(RosterWriter.HasDates);
        if (formats.Count == 0 && holidays.Count > 0)
        {
            run.Error.Warnings(run.Language, [run.Language.Say("cli.holidays-unused")]);
        }

        if (!FlagsFit(run, formats) || formats.Count == 0 || Read(run) is not { } options)
        {
            return files;
        }

        options.Holidays.AddRange(holidays);
        Check(run, options, formats.Contains(ExportFormat.Ics) ? ExportFormat.Ics : formats.Min());
        var ofAllGroups = new CalendarOptions(options) { Group = "" };
        return files.ConvertAll(file => file with { Calendar = file.Format == ExportFormat.Ics ? options : ofAllGroups });
    }

    private static HolidaySource Source(Invocation run, string text)
    {
        if (text is [_, _] or [_, _, '-', _, _] or [_, _, '-', _, _, _] && text.All(letter => char.IsAsciiLetter(letter) || letter == '-'))
        {
            return new() { Country = text };
        }

        if (text is [>= '0' and <= '9', ..] && !text.Any(char.IsAsciiLetter) && !File.Exists(text))
        {
            return new() { Dates = text };
        }

        run.InputPaths.Add(text);
        return new() { File = UnsafeByteOperations.UnsafeWrap(InputFile.Read(text)) };
    }

    private static void Check(Invocation run, CalendarOptions options, ExportFormat mostDemanding)
    {
        var faults = new Faults();
        RosterWriter.Options(new() { Format = mostDemanding, Calendar = options }, faults);
        foreach (var fault in faults.Kept)
        {
            run.Refuse($"{FieldLabel.Of(fault.Field, null)}: {fault.Message}");
        }
    }

    private bool FlagsFit(Invocation run, List<ExportFormat> formats)
    {
        var (dated, zoned, oneCrew) = (formats.Count > 0, formats.Exists(RosterWriter.IsCalendar), formats.Contains(ExportFormat.Ics));
        var (byMonth, byNumber) = (run.Value(_month) is not null, run.Value(_crew) is not null);
        (Option<string> Flag, bool Used, bool Needed)[] uses =
        [
            (_from, dated, !byMonth), (_to, dated, !byMonth), (_month, dated, false), (_cycleStart, dated, false),
            (_cycleDay, oneCrew, !byNumber), (_crew, oneCrew, false), (_timeZone, dated, zoned), (_revision, zoned, false),
        ];
        var missing = uses.Where(use => use.Used && use.Needed && run.Value(use.Flag) is null).Select(use => use.Flag.Name).ToList();
        var unused = uses.Where(use => !use.Used && run.Value(use.Flag) is not null).Select(use => use.Flag.Name).ToList();
        if (missing.Count > 0)
        {
            run.Refuse($"A {(zoned ? "calendar" : "month table")} also needs {string.Join(", ", missing)}. For example: " + (zoned
                ? $"--from 2027-01-01 --to 2027-03-31 {(oneCrew ? "--cycle-day 1 " : "")}--time-zone Asia/Seoul."
                : "--month 2027-01, which gives both."));
        }

        if (unused.Count > 0)
        {
            run.Refuse($"Only {(dated ? "one crew's" : "a")} calendar uses {string.Join(", ", unused)}. Add --out FILE.ics.");
        }

        return missing.Count + unused.Count == 0;
    }

    private CalendarOptions? Read(Invocation run)
    {
        var options = new CalendarOptions
        {
            FromDate = run.Value(_from) ?? "",
            ToDate = run.Value(_to) ?? "",
            CycleStart = run.Value(_cycleStart) ?? "",
            TimeZone = run.Value(_timeZone) ?? "",
            CycleDay = run.Value(_cycleDay) is null ? 0 : 1,
        };
        run.IfNumber<int>(_cycleDay, day => options.CycleDay = day);
        run.IfNumber<int>(_revision, revision => options.Revision = revision);
        return ReadMonth(run, options) & ReadCrew(run, options) ? options : null;
    }

    private bool ReadMonth(Invocation run, CalendarOptions options)
    {
        if (run.Value(_month) is not { } text)
        {
            return true;
        }

        if (options.FromDate + options.ToDate != "" || !DateOnly.TryParseExact(text, "yyyy-M", CultureInfo.InvariantCulture, default, out var first))
        {
            run.Refuse(_month, text, "Give a month such as 2027-01, and neither --from nor --to.");
            return false;
        }

        (options.FromDate, options.ToDate) = ($"{first:O}", $"{first.AddDays(DateTime.DaysInMonth(first.Year, first.Month) - 1):O}");
        return true;
    }

    private bool ReadCrew(Invocation run, CalendarOptions options)
    {
        if (run.Value(_crew) is not { } text)
        {
            return true;
        }

        var colon = text.LastIndexOf(':');
        if (!int.TryParse(text[(colon + 1)..], NumberStyles.None, CultureInfo.InvariantCulture, out var number) || number == 0)
        {
            run.Refuse(_crew, text, "Give a number from 1, such as 7, or with groups A:7.");
            return false;
        }

        (options.Group, options.Crew) = (text[..Math.Max(colon, 0)], number);
        return true;
    }
}
