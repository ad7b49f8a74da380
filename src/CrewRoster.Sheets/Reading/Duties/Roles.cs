using CrewRoster.Sheets.Reading.Files;
using CrewRoster.Sheets.Reading.Layout;
using CrewRoster.Sheets.Reading.Values;

namespace CrewRoster.Sheets.Reading.Duties;

/// <summary>Decides whether each entry is a duty, the day that one ends, or a rest day.</summary>
internal sealed class Roles(IReadOnlyList<Entry> entries, Findings findings)
{
    private readonly bool hasMarkers = entries.Any(entry => Marked(entry) != CellRole.Duty && !entry.HasTimes);

    private readonly bool hasDutiesLikeS4 = entries.Any(
        entry => Markers.IsLetterAndNumber(entry.Id.Text) && entry.HasTimes);

    /// <summary>The entries with their roles, without those that are faulty.</summary>
    public List<Day> Assign()
    {
        List<Day> days = [];
        foreach (var entry in entries)
        {
            if (RoleOf(entry) is { } role)
            {
                days.Add(new(days.Count, entry, role));
            }
        }

        return days;
    }

    private static CellRole Marked(Entry entry) => Markers.Stated(entry[Field.Kind].Text) ?? Markers.KindOf(entry.Id.Text);

    private CellRole? RoleOf(Entry entry)
    {
        var stated = Markers.Stated(entry[Field.Kind].Text);
        var role = Marked(entry);
        if (entry.Id.Kind == CellKind.Broken)
        {
            TimeColumn.RefuseBroken(entry.Id, findings);
            return null;
        }

        if (role == CellRole.Duty && (entry.Id.IsBlank || entry.Id.IsMerged))
        {
            return WithoutId(entry);
        }

        // Depots have a 구분 column of their own, in which a day off may count as 근무.
        if (stated == CellRole.Duty && !entry.HasTimes && !entry.IsExported)
        {
            return Markers.KindOf(entry.Id.Text);
        }

        return role == CellRole.Duty ? role
            : entry.HasTimes ? MarkerWithTimes(entry, role, stated)
            : Marker(entry, role, stated);
    }

    private CellRole? WithoutId(Entry entry)
    {
        var signOn = entry.Clocks()[0];
        if (entry.Id.IsMerged)
        {
            return (signOn.IsBlank || signOn.IsMerged) && entry[Field.Day] is { IsBlank: false, IsMerged: false }
                ? CellRole.Continuation
                : CellRole.Duty;
        }

        // The paper's Table 4 puts the mark among the times.
        if (new[] { signOn.Text, entry[Field.Kind].Text }.FirstOrDefault(text => Markers.KindOf(text) != CellRole.Duty && !Markers.IsLetterAndNumber(text)) is { } mark)
        {
            return Markers.KindOf(mark);
        }

        findings.Fault(
            entry.Id,
            "The id is missing.",
            "Write the duty's id, ~ for the day a duty ends or S for a rest day, or delete the line.");
        return null;
    }

    private CellRole Marker(Entry entry, CellRole role, CellRole? stated)
    {
        if (stated is not null || !Markers.IsLetterAndNumber(entry.Id.Text))
        {
            return role;
        }

        if (hasDutiesLikeS4)
        {
            return CellRole.Duty;
        }

        findings.Warn("REST_DAY_ASSUMED", entry.Id, ("id", SheetFault.Quote(entry.Id.Text)));
        return role;
    }

    private CellRole MarkerWithTimes(Entry entry, CellRole role, CellRole? stated)
    {
        if (stated is null && Markers.IsLetterAndNumber(entry.Id.Text))
        {
            return CellRole.Duty;
        }

        if (stated is null && role == CellRole.Rest && !hasMarkers)
        {
            findings.Warn("DUTY_ASSUMED", entry.Id, ("id", SheetFault.Quote(entry.Id.Text)));
            return CellRole.Duty;
        }

        if (role == CellRole.Rest)
        {
            findings.Fault(
                stated is null ? entry.Id : entry[Field.Kind],
                "This marks a rest day, but the day has times.",
                stated is null
                    ? "Clear the times, or add a kind column that says duty."
                    : "Clear the times, or give --column HEADER=day_type if this column names day types.");
        }

        return role;
    }

    public sealed record Day(int Index, Entry Entry, CellRole Role);
}
