using CrewRoster.Core.Calendar;
using CrewRoster.Core.Model;
using CrewRoster.Core.Text;

namespace CrewRoster.Core.Rules.Kinds;

/// <summary>Broken when so many duties in a row add up to under the least or over the most.</summary>
internal sealed record RunHoursRule(int Length, Measure Measure, int? MinMinutes, int? MaxMinutes, bool StopAtRestDay = false)
    : RunRule(Length, StopAtRestDay)
{
    public override int Min => MinMinutes ?? 0;

    public override int Max => MaxMinutes ?? int.MaxValue;

    public override int Value(Link link) => Measure.Of(link);

    public override Finding Explain(ReadOnlySpan<Link> ahead) => Explain(ahead, ahead[..Length].ToArray().Sum(Value));

    public override Rule For(IReadOnlyList<Link> links) => Hard && MaxMinutes is not null && links.Any(link => link.Duty.Timetable is not null)
        ? new OnWorstDates(this) { Id = Id, Weight = Weight, Hard = Hard, Allowed = Allowed, Source = Source }
        : this;

    public override Forced? ForcedBy(Census census) => Force(ForcedRuns(census), "RUNS_OUT_OF_RANGE",
        ("length", Length), ("average", census.Links.Sum(Value) * Length / census.Links.Count), ("measure", Measure.Name()));

    public override Message? Remedy(IReadOnlyList<Link> cycle) =>
        new("REMEDY.run-hours", ("length", Length), ("average", Math.Round(cycle.Average(Value) * Length)), ("measure", Measure.Name()));

    private Finding Explain(ReadOnlySpan<Link> ahead, int total) => Found(
        total < Min ? "RUN_HOURS.under" : "RUN_HOURS.over", ahead[..Length], total, total < Min ? Min : Max, Unit.Minutes,
        ("measure", Measure.Name()), ("duties", Duties(ahead[..Length])));

    /// <summary>With day types the most is no longer a plain sum. The least stays a weekday's, as a day off is no fault.</summary>
    private sealed record OnWorstDates(RunHoursRule Run) : SpanRule
    {
        public override int Reach => Run.Length;

        public override Rule AsStated() => Run;

        public override int? ShapeOf(Link link) => null;

        public override Outlook Look(ReadOnlySpan<Link> known)
        {
            var total = 0;
            for (var i = 0; i < Reach; total += Run.Value(known[i++]))
            {
                if (i == known.Length || (Run.StopAtRestDay && i < Reach - 1 && known[i].RestDays > 0))
                {
                    return i == known.Length ? Outlook.Open : Outlook.Kept;
                }
            }

            return Outlook.BrokenIf(total < Run.Min || WorstHours.Exceed(known[..Reach], Run.Measure, Run.Max));
        }

        public override Finding Explain(ReadOnlySpan<Link> ahead) =>
            WorstHours.Of(ahead[..Reach], Run.Measure) is var most && most > Run.Max ? Run.Explain(ahead, most) : Run.Explain(ahead);

        public override Message? Remedy(IReadOnlyList<Link> cycle) => Run.Remedy(cycle);
    }
}
