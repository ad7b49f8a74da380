using System.Globalization;
using CrewRoster.Core.Text;
using CrewRoster.Reports.Tables;
using CrewRoster.V1;
using Google.Protobuf.WellKnownTypes;

namespace CrewRoster.Cli.Display;

internal static class JobView
{
    public static Cell State(Job job, Language language) => job.State switch
    {
        JobState.Queued => language.Say("job.queued"),
        JobState.Running => ((Cell)language.Say("job.running")).In(Tone.Strong),
        JobState.Succeeded => ((Cell)language.Say("job.succeeded")).In(Tone.Good),
        JobState.Failed => ((Cell)language.Say("job.failed")).In(Tone.Bad),
        _ => ((Cell)language.Say("job.cancelled")).In(Tone.Caution),
    };

    public static Table Details(Job job, Language language)
    {
        Fact[] facts =
        [
            new(language.Say("job.id"), job.Id),
            new(language.Say("job.state"), State(job, language)),
            new(language.Say("job.request"), job.RequestId),
            new(language.Say("job.created"), Time(job.CreateTime)),
            new(language.Say("job.ended"), Time(job.EndTime)),
            new(language.Say("job.tries"), job.Attempts > 1 ? Cell.Count(job.Attempts) : ""),
            new(language.Say("job.best"), Penalty(job)),
            new(language.Say("job.error"), job.Error),
        ];
        return Fact.AsLines(facts.Where(fact => fact.Value.Text.Length > 0));
    }

    public static Table List(IEnumerable<Job> jobs, Language language) => new(
        "",
        [language.Say("job.id"), language.Say("job.state"), language.Say("job.created-utc"), language.Say("header.penalty"), language.Say("job.request")],
        [.. jobs.Select(job => new Row([job.Id, State(job, language), Time(job.CreateTime, "yyyy-MM-dd HH:mm"), Penalty(job), job.RequestId]))]);

    private static Cell Penalty(Job job) => (job.Result?.Evaluation?.Penalty ?? job.Progress?.BestPenalty) is { } penalty ? Cell.Penalty(penalty) : "";

    private static string Time(Timestamp? time, string format = "u") =>
        time?.ToDateTime().ToString(format, CultureInfo.InvariantCulture) ?? "";
}
