using CrewRoster.Sheets.Reading.Values;

namespace CrewRoster.Sheets.Reading.Layout;

/// <summary>Folds the lines that hold the legs or halves of one duty into one entry.</summary>
internal static class Parts
{
    public static List<Entry> Fold(List<Entry> entries, Findings findings)
    {
        // Only where there are markers do the numbers count days. Elsewhere they count lines.
        var countsDays = entries.Exists(entry => Markers.KindOf(entry.Id.Text) != CellRole.Duty);
        List<Entry> folded = [];
        foreach (var entry in entries)
        {
            if (folded.Count > 0 && GoesOn(folded[^1], entry, countsDays))
            {
                folded[^1].Add(entry);
                if (folded[^1].Lines > ReadLimits.Legs)
                {
                    throw findings.Refusal($"The duty in {folded[^1].Name} goes on for over {ReadLimits.Legs} lines.", "Give each duty its id.");
                }
            }
            else
            {
                folded.Add(entry);
            }
        }

        return folded;
    }

    private static bool GoesOn(Entry first, Entry next, bool countsDays)
    {
        bool Shares(Field field) => next[field] is var cell && (cell.IsBlank || cell.IsMerged || cell.Text == first[field].Text);
        if (first.Id.IsBlank || !Shares(Field.Id) || !Shares(Field.DayType) || !Shares(Field.Weekday) || !Shares(Field.Week)
            || (countsDays && !Shares(Field.Day)) || next.Group != first.Group || Markers.KindOf(first.Id.Text) == CellRole.Rest)
        {
            return false;
        }

        var (kind, start) = (next[Field.Kind].Text, next.Clocks()[0]);
        var isMarker = Markers.Stated(kind) is CellRole.Continuation or CellRole.Rest || Markers.KindOf(start.Text) != CellRole.Duty;
        return !isMarker && (next.HasLegs() || Markers.IsHalf(kind) || (next.Id.IsMerged && start is { IsBlank: false, IsMerged: false } && Shares(Field.Day)));
    }
}
