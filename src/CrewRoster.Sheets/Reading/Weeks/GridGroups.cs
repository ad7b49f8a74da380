using CrewRoster.Core.Text;
using CrewRoster.Sheets.Reading.Files;
using CrewRoster.Sheets.Reading.Layout;
using CrewRoster.Sheets.Reading.Values;

namespace CrewRoster.Sheets.Reading.Weeks;

/// <summary>Follows which group and week each line of a grid is. A column or a caption names a group; or else numbering anew starts one.</summary>
internal sealed class GridGroups(WeekGrid grid, string caption, Findings findings)
{
    private readonly Dictionary<string, int> linesByGroup = [];
    private readonly string? firstTitle = grid.Titles.LastOrDefault(line => line.Cells.Count == 1)?.Cells[0].Text;
    private string group = caption;
    private string? title;
    private int? lastNumber;

    /// <summary>Takes note of a line between the weeks. True if it names a group.</summary>
    public bool TakeCaption(Line line)
    {
        title = line.Cells is [var only] ? only.Text : title;
        if (Captions.GroupIn(line) is not { } name)
        {
            return false;
        }

        (group, lastNumber) = (name, name == group ? lastNumber : null);
        return true;
    }

    /// <summary>The line's group, and the number there of its first week.</summary>
    public (string Group, int Week) Place(Line line)
    {
        int? number = !grid.IsList && int.TryParse(Folding.Fold(line[grid.Label].Text), out var given) ? given : null;
        if (grid.Shared.TryGetValue(Field.Group, out var position) && line[position] is { IsBlank: false } cell && cell.Text != group)
        {
            group = cell.Text;
        }
        else if (number == 1 && lastNumber is not null && position == 0)
        {
            group = title is not null && !linesByGroup.ContainsKey(title) ? title : $"{linesByGroup.Count + 1}";
            findings.Warn("GROUP_ASSUMED", line[grid.Label], ("group", SheetFault.Quote(group)));
        }
        else if (number is { } next && lastNumber is { } last && next != last + 1L)
        {
            findings.Warn("WEEK_NUMBERS", line[grid.Label], ("week", next), ("previous", last));
        }

        (lastNumber, title) = (number, null);
        linesByGroup[group] = linesByGroup.GetValueOrDefault(group) + 1;
        return (group, ((linesByGroup[group] - 1) * grid.Step) + 1);
    }

    /// <summary>The entries, with a name for the first group too if it turned out not to be the only one.</summary>
    public List<Entry> Named(List<Entry> entries)
    {
        var name = firstTitle is not null && !linesByGroup.ContainsKey(firstTitle) ? firstTitle : "1";
        entries.FindAll(entry => entry.Group.Length == 0 && linesByGroup.Count > 1).ForEach(entry => entry.Group = name);
        return entries;
    }
}
