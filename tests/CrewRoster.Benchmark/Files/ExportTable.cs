using System.Diagnostics;
using CrewRoster.Benchmark.Support;
using CrewRoster.Messages.Mapping;
using CrewRoster.Reports;
using CrewRoster.V1;

namespace CrewRoster.Benchmark.Files;

/// <summary>Warm seconds to write each kind of file for made-up depots, with one month of dates. The best of three runs.</summary>
internal static class ExportTable
{
    public static void Print()
    {
        Table.Head("format", "s for 200 duties", "s for 2,000 duties", "ratio");
        var (small, large) = (Request(200), Request(2000));
        foreach (var format in Enum.GetValues<ExportFormat>().Skip(1))
        {
            var (few, many) = (Seconds(small, format), Seconds(large, format));
            Table.Row($"{format}", Table.Seconds(few), Table.Seconds(many), $"{many / few:F1}");
        }
    }

    private static double Seconds(ExportRosterRequest request, ExportFormat format) => Enumerable.Range(0, 3).Min(_ =>
    {
        request.Format = format;
        var clock = Stopwatch.StartNew();
        RosterWriter.Write(request);
        return clock.Elapsed.TotalSeconds;
    });

    private static ExportRosterRequest Request(int count)
    {
        var random = new Random(1);
        var duties = Enumerable.Range(1, count).Select(number => number % 3 == 0
            ? new Duty { Id = $"{number}", SignOnMinute = random.Next(960, 1260), SignOffMinute = random.Next(420, 600), RestDays = 1 }
            : new Duty { Id = $"{number}", SignOnMinute = random.Next(360, 600), SignOffMinute = random.Next(900, 1140) }).ToList();
        var scored = EvaluationMapper.Evaluate(new() { Duties = { duties } });
        return new()
        {
            Duties = { duties },
            Result = new() { Roster = scored.Roster, Evaluation = scored.Evaluation },
            Calendar = new() { FromDate = "2027-01-01", ToDate = "2027-01-31", Crew = 1, TimeZone = "Asia/Seoul" },
        };
    }
}
