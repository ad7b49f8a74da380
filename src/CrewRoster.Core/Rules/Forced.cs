using CrewRoster.Core.Model;
using CrewRoster.Core.Text;

namespace CrewRoster.Core.Rules;

/// <summary>So many violations that no order avoids, and why.</summary>
internal sealed record Forced(int Times, Message Reason);

/// <summary>What is the same in every order of a problem's duties.</summary>
/// <param name="Links">The duties. Their own rest days may move.</param>
/// <param name="MostRestBlocks">The most blocks that the rest days can form.</param>
/// <param name="IsOneCycle">False if the duties may be shared among several cycles. Only run rules heed it.</param>
internal sealed record Census(IReadOnlyList<Link> Links, int MostRestBlocks, bool IsOneCycle = true)
{
    public int RestDays => Links.Sum(link => link.RestDays);

    public int Days => Links.Sum(link => link.Cells);
}
