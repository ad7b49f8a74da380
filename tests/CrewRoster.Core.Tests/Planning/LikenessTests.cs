using CrewRoster.Core.Model;
using CrewRoster.Core.Planning;
using CrewRoster.Core.Tests.Support;
using static CrewRoster.Core.Tests.Support.MadeUp;

namespace CrewRoster.Core.Tests.Planning;

public class LikenessTests
{
    [Fact]
    public void A_swap_changes_two_cells_wherever_the_cycle_starts()
    {
        var inUse = Table("ddN~SddN~S");
        var likeness = new Likeness(new(inUse), SamePattern: true);
        var swapped = new Cycle([inUse[4], inUse[5], inUse[3], inUse[1], inUse[2], inUse[0]]);

        var aligned = likeness.Align(swapped);
        var changes = likeness.Compare(aligned);

        Assert.Equal("4 2 3 1 5 6", string.Join(' ', aligned.Select(link => link.Id)));
        Assert.Equal((0, 4), (changes.Turn, changes.Successions));
        Assert.Equal([1, 6], changes.Days);
    }

    [Fact]
    public void Changes_and_the_pattern_are_those_of_the_best_turn() => Seeded.TwoRosters.ForAll(drawn =>
    {
        var (inUse, other) = (new Cycle(drawn.InUse), new Cycle(drawn.Other));
        static string[] Cells(Cycle cycle) => [.. cycle.SelectMany(link => Enumerable.Range(0, link.Cells).Select(day => day < link.Days ? $"{link.Id}+{day}" : "S"))];
        var (before, after) = (Cells(inUse), Cells(other));
        var fewest = Enumerable.Range(0, before.Length).Min(turn => after.Where((cell, day) => cell != before[(day + turn) % before.Length]).Count());

        Assert.Equal(fewest, new Likeness(inUse).Compare(other).Days.Count);
        Assert.Equal(Math.Max(0, fewest - 3), new Likeness(inUse, MostChangedCells: 3).Excess(other));
        Assert.Equal((inUse.Pattern() + inUse.Pattern()).Contains(other.Pattern()), new Likeness(inUse, SamePattern: true).Excess(other) == 0);
    });
}
