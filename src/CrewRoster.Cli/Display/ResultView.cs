using CrewRoster.Reports;
using CrewRoster.Reports.Tables;

namespace CrewRoster.Cli.Display;

/// <summary>A result for people. The summary comes last, where a long roster leaves it in sight.</summary>
internal static class ResultView
{
    public static void Write(Screen screen, RosterReport report)
    {
        foreach (var cycle in report.Cycles)
        {
            Heading(screen, report, report.NameOf(cycle));
            Write(screen, report.IsWeekly ? [WeekTable.Of(report, cycle), ViolationTable.Briefly(report, cycle)] : [DayTable.WithViolations(report, cycle)]);
            Write(screen, [PatternTable.Of(report, cycle)]);
            Write(screen, report.HasGroups ? FigureTables.Of(report, report.ScoresOf(cycle)) : []);
        }

        Heading(screen, report, report.Say("groups.all"));
        Write(screen, [RuleTable.Of(report, report.Scores), .. FigureTables.Of(report, report.Scores)]);
        Write(screen, report.HasGroups ? [GroupTable.Of(report)] : []);
        if (Summary.Warnings(report).ToList() is [_, ..] warnings)
        {
            screen.Warnings(report.Language, warnings);
            screen.Line();
        }

        screen.Table(Fact.AsLines([.. Summary.Of(report), .. SearchFacts.Of(report.Result, report.Language)]));
    }

    private static void Heading(Screen screen, RosterReport report, string title)
    {
        if (report.HasGroups)
        {
            screen.Line(new Phrase(title, Tone.Strong));
        }
    }

    private static void Write(Screen screen, IEnumerable<Table> tables)
    {
        foreach (var table in tables.Where(table => table.Rows.Count > 0))
        {
            screen.Table(table);
            screen.Line();
        }
    }
}
