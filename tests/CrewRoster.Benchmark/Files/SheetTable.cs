using System.Diagnostics;
using CrewRoster.Benchmark.Support;
using CrewRoster.Sheets.Reading;
using CrewRoster.V1;
using Google.Protobuf;

namespace CrewRoster.Benchmark.Files;

/// <summary>Warm seconds, and megabytes allocated, to read made-up sheets of each form. The best of five runs.</summary>
internal static class SheetTable
{
    // Each # is a duty's number.
    private static readonly (string Name, string Header, string Rows)[] Forms =
    [
        ("list", "id,sign_on,sign_off,rest_days", "#,6:00,15:00,1"),
        ("days, three day types", "dia,평일출근,평일퇴근,토요일출근,토요일퇴근,휴일출근,휴일퇴근", "#,19:00,8:00,19:05,8:05,운휴,\n#~\n휴"),
        ("legs in blocks", "行路,列車,発,着", "#,1M,6:00,9:00\n,2M,10:00,12:00\n,3M,13:00,15:00"),
        ("plain weeks", "group,week,weekday,id,sign_on,sign_off", "A,#,Mon,#,06:00,15:00\nA,#,Tue,R,,"),
        ("week grid", "Week,Sun,Mon,Tue,Wed,Thu,Fri,Sat", "#,RD,A# 6:00-15:00,RD,RD,RD,RD,RD"),
    ];

    public static void Print()
    {
        Table.Head("form", "s for 200 duties", "s for 2,000 duties", "ratio", "MB for 200", "MB for 2,000");
        foreach (var (name, header, rows) in Forms)
        {
            var (many, few) = (Measure(header, rows, 2000), Measure(header, rows, 200));
            Table.Row(name, Table.Seconds(few.Seconds), Table.Seconds(many.Seconds), $"{many.Seconds / few.Seconds:F1}", $"{few.Megabytes:F0}", $"{many.Megabytes:F0}");
        }
    }

    private static (double Seconds, double Megabytes) Measure(string header, string rows, int duties)
    {
        var lines = Enumerable.Range(1, duties).Select(number => rows.Replace("#", $"{number}", StringComparison.Ordinal));
        var request = new ImportSheetRequest { Content = ByteString.CopyFromUtf8(string.Join('\n', lines.Prepend(header))) };
        return Enumerable.Range(0, 5).Min(_ =>
        {
            var (clock, before) = (Stopwatch.StartNew(), GC.GetAllocatedBytesForCurrentThread());
            SheetReader.Read(request);
            return (clock.Elapsed.TotalSeconds, (GC.GetAllocatedBytesForCurrentThread() - before) / 1e6);
        });
    }
}
