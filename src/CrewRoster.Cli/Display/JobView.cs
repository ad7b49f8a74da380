using System.Globalization;
using CrewRoster.V1;
using Google.Protobuf.WellKnownTypes;

namespace CrewRoster.Cli.Display;

internal static class JobView
{
    public static Phrase State(Job job) => job.State switch
    {
        JobState.Queued => "queued",
        JobState.Running => new Phrase("running", Tone.Strong),
        JobState.Succeeded => new Phrase("succeeded", Tone.Good),
        JobState.Failed => new Phrase("failed", Tone.Bad),
        _ => new Phrase("cancelled", Tone.Caution),
    };

    public static TextTable Details(Job job)
    {
        var table = new TextTable("", "");
        (string Name, Phrase Value)[] rows =
        [
            ("Job", job.Id),
            ("State", State(job)),
            ("Request", job.RequestId),
            ("Created", Time(job.CreateTime)),
            ("Ended", Time(job.EndTime)),
            ("Tries", job.Attempts > 1 ? Format.Whole(job.Attempts) : ""),
            ("Best", Penalty(job)),
            ("Error", job.Error),
        ];
        foreach (var (name, value) in rows.Where(row => row.Value.Text.Length > 0))
        {
            table.Add(name, value);
        }

        return table;
    }

    public static TextTable List(IEnumerable<Job> jobs)
    {
        var table = new TextTable("Job", "State", "Created (UTC)", ">Penalty", "Request");
        foreach (var job in jobs)
        {
            table.Add(job.Id, State(job), Time(job.CreateTime, "yyyy-MM-dd HH:mm"), Penalty(job), job.RequestId);
        }

        return table;
    }

    private static string Penalty(Job job) =>
        (job.Result?.Evaluation?.Penalty ?? job.Progress?.BestPenalty) is { } penalty ? Format.Penalty(penalty) : "";

    private static string Time(Timestamp? time, string format = "u") =>
        time?.ToDateTime().ToString(format, CultureInfo.InvariantCulture) ?? "";
}
